package org.texelscope.scene;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Problems;
import org.texelscope.problem.Spelling;
import org.texelscope.scene.value.FileRef;
import org.texelscope.scene.value.SlotValue;
import org.texelscope.support.Cache;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Texture;

/** Turns settings into a scene: loads its files, places its meshes and checks that the parts fit together. */
public final class SceneBuilder {

    private final Assets assets;
    private final Cache<PlacedModel.Recipe, PlacedModel> placed =
            new Cache<>(96 << 20, model -> model.own().bytes() + model.world().bytes());

    public SceneBuilder(Assets assets) {
        this.assets = assets;
    }

    /** Throws {@link BadInputException} with every problem found. */
    public Scene build(Settings settings) {
        Problems problems = new Problems();
        Section top = new Section(settings, "");
        Camera camera = Camera.of(settings);
        Options options = Options.of(top);
        problems.check(() -> top.requireNearBeforeFar(Camera.NEAR, camera.near(), Camera.FAR, camera.far()));
        List<Texture> textures = each(
                settings, Group.TEXTURES, problems, in -> TextureParameters.texture(in, options.colorSpace(), assets));
        List<Light> lights = each(settings, Group.LIGHTS, problems, Light::of);
        List<Surface> surfaces =
                each(settings, Group.OBJECTS, problems, in -> surfaces(in, options.colorSpace(), problems)).stream()
                        .flatMap(List::stream)
                        .toList();
        problems.throwIfAny();
        return new Scene(settings, camera, options, textures, lights, surfaces);
    }

    private static <T> List<T> each(Settings settings, Group group, Problems problems, Function<Section, T> build) {
        return settings.names(group).stream()
                .flatMap(name -> problems.attempt(() -> build.apply(new Section(settings, name))).stream())
                .toList();
    }

    private List<Surface> surfaces(Section in, Encoding encoding, Problems problems) {
        Material material = material(in, encoding, problems);
        boolean hasMaterial = !material.slots().isEmpty() || material.hasVertexColors();
        PlacedModel.Recipe recipe = new PlacedModel.Recipe(
                MeshChoice.of(in),
                Placement.of(in),
                Mapping.of(in),
                material.texture(Slot.DISPLACEMENT_MAP).orElse(null),
                in.get(Material.DISPLACEMENT_HEIGHT));
        return BadInputException.at(in.place(MeshChoice.MESH), () -> {
            PlacedModel model = placed.get(recipe, () -> PlacedModel.of(recipe, assets));
            return model.world().parts().stream()
                    .filter(part -> in.get(Placement.VISIBLE))
                    .map(part -> new Surface(
                            in.name(), part.mesh(), hasMaterial ? material : own(part.material(), encoding), model))
                    .toList();
        });
    }

    private Material own(Model.@Nullable OwnMaterial own, Encoding encoding) {
        if (own == null) {
            return Material.diffuse(new Paint.Solid(Material.GREY));
        }
        FileRef image = own.diffuseImage();
        if (image == null) {
            return Material.diffuse(new Paint.Solid(own.diffuse()));
        }
        Section defaults =
                new Section(TextureParameters.FILE.of(image.name()).write(Settings.EMPTY, image), image.name());
        return Material.diffuse(new Paint.Textured(TextureParameters.texture(defaults, encoding, assets)));
    }

    private Material material(Section in, Encoding encoding, Problems problems) {
        Map<Slot, Paint> slots = new EnumMap<>(Slot.class);
        for (Slot slot : Slot.values()) {
            SlotValue value = in.get(Material.parameter(slot));
            String name = value.texture();
            if (value.color() != null) {
                slots.put(slot, new Paint.Solid(value.color()));
            } else if (name != null) {
                problems.attempt(() -> BadInputException.at(
                                in.place(Material.parameter(slot)), () -> texture(in.settings(), name, slot, encoding)))
                        .ifPresent(texture -> slots.put(slot, new Paint.Textured(texture)));
            }
        }
        return new Material(
                Collections.unmodifiableMap(slots),
                in.get(Material.SHININESS),
                in.get(Material.BUMP_HEIGHT),
                in.get(Material.VERTEX_COLORS));
    }

    private Texture texture(Settings settings, String name, Slot slot, Encoding encoding) {
        if (!settings.has(new Entry(Group.TEXTURES, name))) {
            throw new BadInputException(Spelling.unknown("texture", name, settings.names(Group.TEXTURES)));
        }
        Texture texture =
                TextureParameters.texture(new Section(settings, name), slot.isData() ? Encoding.RAW : encoding, assets);
        if (texture.isCube() != (slot == Slot.ENVIRONMENT)) {
            throw new BadInputException(
                    texture.isCube()
                            ? '"' + name
                                    + "\" is a cube map, which only the environment slot can read. Name a texture that has a \"file\"."
                            : '"' + name
                                    + "\" is a flat image, and the environment slot reads a cube map. Name a texture that has a \"cube\".");
        }
        return texture;
    }
}
