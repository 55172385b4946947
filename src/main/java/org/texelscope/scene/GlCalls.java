package org.texelscope.scene;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.joml.Matrix4dc;
import org.texelscope.geometry.Mesh;
import org.texelscope.geometry.PerVertex;
import org.texelscope.geometry.Vec3;
import org.texelscope.opengl.Client;
import org.texelscope.opengl.Context;
import org.texelscope.opengl.Listing;
import org.texelscope.opengl.Primitive;
import org.texelscope.problem.BadInputException;
import org.texelscope.scene.value.CodeType;
import org.texelscope.scene.value.WholeType;
import org.texelscope.support.Cache;
import org.texelscope.texture.Bitmap;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Sampling;
import org.texelscope.texture.TexelFormat;
import org.texelscope.texture.Texture;
import org.texelscope.texture.Upload;
import org.texelscope.texture.make.Procedure;

/** A scene that is drawn by OpenGL calls. Its textures are then only arrays to upload, and its objects only display lists. */
public final class GlCalls implements Client {
    static final Declarations PARAMETERS = new Declarations(Group.SCENE);
    public static final Parameter<Listing> CALLS = PARAMETERS.add(
            "gl.calls",
            new CodeType<>(Listing.class, "OpenGL calls, as in C", Listing::parse),
            Listing.EMPTY,
            "OpenGL calls",
            "If there are any, only they draw. They name the scene's textures as pixels, and its objects as display lists.");
    public static final Parameter<Integer> RUN = PARAMETERS.add(
            "gl.run", new WholeType(0, 1000, 30), 1000, "Lines run", "How many lines of the calls have run.");

    /** An image is the same array each time, so that its upload can be reused. */
    private static final Cache<List<Object>, byte[]> PACKED = new Cache<>(4 << 20, bytes -> bytes.length);

    private final Section top;
    private final Supplies supplies;
    private boolean usedCamera;

    private GlCalls(Section top, Supplies supplies) {
        this.top = top;
        this.supplies = supplies;
    }

    /** The calls that a scene made last, and everything that they could have seen but the camera. */
    record Run(List<Object> inputs, Context context, boolean usedCamera, Camera camera) {}

    /** Uploads are slow, so the last run is used again while only the camera moves, unless that run looked at it. */
    static Optional<Context> run(
            Section top, Supplies supplies, List<Texture> textures, List<Surface> surfaces, AtomicReference<Run> last) {
        if (top.get(CALLS).equals(Listing.EMPTY)) {
            return Optional.empty();
        }
        Camera camera = Camera.of(top.settings());
        List<Object> inputs = List.of(
                top.settings()
                        .withoutValues(
                                Camera.PARAMETERS.stream().map(Parameter::key).toList()),
                textures,
                surfaces);
        Run run = Optional.ofNullable(last.get())
                .filter(before -> before.inputs().equals(inputs)
                        && (!before.usedCamera() || before.camera().equals(camera)))
                .orElseGet(() -> {
                    GlCalls client = new GlCalls(top, supplies);
                    Context context = BadInputException.at(
                            top.place(CALLS), () -> new Context(top.get(CALLS), top.get(RUN), client));
                    return new Run(inputs, context, client.usedCamera, camera);
                });
        last.set(run);
        return Optional.of(run.context());
    }

    /** Each sampler becomes a texture unit with coordinates of its own. */
    static Surface surfaceOf(Primitive primitive) {
        Map<Slot, Paint> slots = new EnumMap<>(Slot.class);
        Map<Slot, PerVertex> coordinates = new EnumMap<>(Slot.class);
        Map<Slot, Techniques.Unit> units = new EnumMap<>(Techniques.USUAL.units());
        Vec3 color = primitive.colors().at(0);
        slots.put(Slot.RADIANCE, new Paint.Solid(new Rgb(color.x(), color.y(), color.z())));
        if (!primitive.colors().isUniform()) {
            slots.put(
                    Slot.RADIANCE,
                    new Paint.Computed("glColor", Procedure.IDENTITY, Paint.Space.GIVEN, null, Sampling.USUAL));
            coordinates.put(Slot.RADIANCE, primitive.colors());
        }
        for (int i = 0; i < primitive.reads().size(); i++) {
            Primitive.Read read = primitive.reads().get(i);
            Slot slot = Slot.UNITS.get(i);
            slots.put(
                    slot,
                    read.texture() != null
                            ? new Paint.Textured(read.texture())
                            : new Paint.Computed(
                                    read.name(),
                                    Procedure.IDENTITY,
                                    Paint.Space.GIVEN,
                                    read.volume(),
                                    read.sampling()));
            coordinates.put(slot, read.coordinates());
            units.put(
                    slot,
                    new Techniques.Unit(Techniques.Mode.valueOf(read.mode().name()), Techniques.UvSet.FIRST));
        }
        Material material = new Material(
                slots, Material.SHININESS.fallback(), Techniques.USUAL.with(units), Material.CornerColors.NONE);
        return new Surface(
                primitive.name(),
                primitive.mesh(),
                primitive.mesh(),
                coordinates,
                material,
                PlacedModel.of(primitive.mesh()),
                ShadowRole.BOTH);
    }

    /** Bottom row first, as RGB bytes, or RGBA if the image has alpha. A typed array is given as it is. */
    @Override
    public byte[] pixels(String name, int index) {
        Paint paint = supplies.paint(top.other(Group.TEXTURES, name), Encoding.RAW);
        if (paint instanceof Paint.Computed computed) {
            return computed.volume() == null
                    ? new byte[0]
                    : Upload.pack(computed.volume().levels().get(0).slices().colors(), TexelFormat.RGB);
        }
        Texture texture = ((Paint.Textured) paint).texture();
        Upload typed = texture.mipmaps().upload();
        int last = (texture.isCube() ? texture.faces() : texture.mipmaps().levels()).size() - 1;
        Bitmap image =
                texture.isCube() ? texture.level(Math.min(index, last), 0) : texture.level(Math.min(index, last));
        TexelFormat format = texture.mipmaps().hasAlpha() ? TexelFormat.RGBA : TexelFormat.RGB;
        return typed != null
                ? typed.memory()
                : PACKED.get(List.of(image, format), () -> Upload.pack(image.colors(), format));
    }

    @Override
    public List<Mesh> displayList(String name) {
        return supplies.model(top.other(Group.OBJECTS, name), false).world().meshes();
    }

    @Override
    public Matrix4dc view() {
        usedCamera = true;
        return Camera.of(top.settings()).axes().viewMatrix();
    }
}
