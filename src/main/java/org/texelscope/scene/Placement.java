package org.texelscope.scene;

import java.util.List;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.texelscope.geometry.BuiltInMesh;
import org.texelscope.geometry.Subdivision;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.geometry.Vertex;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Spelling;
import org.texelscope.scene.value.FileRef;
import org.texelscope.scene.value.FileType;
import org.texelscope.scene.value.FlagType;
import org.texelscope.scene.value.VectorType;
import org.texelscope.scene.value.WholeType;
import org.texelscope.support.Words;

/** Which mesh an object is, and how it is cut up, moved and mapped on its way into the world. */
public record Placement(
        FileRef mesh,
        int segments,
        int subdivisions,
        boolean fit,
        Vec3 scale,
        Vec3 rotation,
        Vec3 position,
        Vec2 uvScale,
        Vec2 uvOffset) {
    static final Declarations PARAMETERS = new Declarations(Group.OBJECTS);

    public static final Parameter<FileRef> MESH = PARAMETERS.add(
            "mesh",
            new FileType(
                    "an OBJ file, or one of " + String.join(", ", Words.all(BuiltInMesh.class)),
                    Words.all(BuiltInMesh.class)),
            FileRef.NONE,
            "Mesh",
            "The object's shape.");
    static final Parameter<Integer> SEGMENTS = PARAMETERS.add(
            "segments",
            new WholeType(3, 1024, 96),
            48,
            "Segments",
            "How many steps a round built-in mesh takes to go once around.");
    static final Parameter<Integer> SUBDIVISIONS = PARAMETERS.add(
            "subdivisions", new WholeType(1, 1024, 16), 1, "Subdivisions", "Cuts every edge into this many parts.");
    public static final Parameter<Boolean> FIT = PARAMETERS.add(
            "fit", new FlagType(), false, "Fit", "Centres the mesh and scales it into the unit sphere first.");
    public static final Parameter<Vec3> SCALE = PARAMETERS.add(
            "scale",
            VectorType.space(0.1, 10).orOneNumber(),
            Vec3.ONE,
            "Scale",
            "Stretches the mesh along its own axes.");
    static final Parameter<Vec3> ROTATION = PARAMETERS.add(
            "rotation",
            VectorType.space(-180, 180),
            Vec3.ZERO,
            "Rotation",
            "Degrees about x, then y, then z, after scaling.");
    public static final Parameter<Vec3> POSITION = PARAMETERS.add(
            "position",
            VectorType.space(-5, 5),
            Vec3.ZERO,
            "Position",
            "Where the mesh's origin goes, after rotating.");
    static final Parameter<Vec2> UV_SCALE = PARAMETERS.add(
            "uv-scale",
            VectorType.uv(0.1, 16).orOneNumber(),
            new Vec2(1, 1),
            "UV scale",
            "Multiplies the texture coordinates: 4 repeats a texture four times.");
    static final Parameter<Vec2> UV_OFFSET = PARAMETERS.add(
            "uv-offset",
            VectorType.uv(-1, 1),
            Vec2.ZERO,
            "UV offset",
            "Added to the texture coordinates, after uv-scale.");
    static final Parameter<Boolean> VISIBLE = PARAMETERS.add(
            "visible", new FlagType(), true, "Visible", "A hidden object is not drawn and casts no shadow.");

    static Placement of(Section in) {
        return new Placement(
                in.get(MESH),
                in.get(SEGMENTS),
                in.get(SUBDIVISIONS),
                in.get(FIT),
                in.get(SCALE),
                in.get(ROTATION),
                in.get(POSITION),
                in.get(UV_SCALE),
                in.get(UV_OFFSET));
    }

    /** The model in world space. */
    Model place(Assets assets) {
        Model model = load(assets);
        Matrix4d toWorld = new Matrix4d()
                .translate(position.toJoml())
                .rotateZYX(rotation.times(Math.PI / 180).toJoml())
                .scale(scale.toJoml());
        if (fit) {
            Vec3 centre = model.bounds().centre();
            double radius = model.parts().stream()
                    .flatMap(part -> part.mesh().points())
                    .mapToDouble(centre::distance)
                    .max()
                    .orElse(0);
            toWorld.scale(radius > 0 ? 1 / radius : 1)
                    .translate(centre.times(-1).toJoml());
        }
        // The cofactor matrix turns normals as the inverse transpose does, and still exists when a scale is 0.
        Matrix3d turnNormal = toWorld.cofactor3x3(new Matrix3d()).scale(toWorld.determinant() < 0 ? -1 : 1);
        return model.map(original -> Subdivision.of(original, subdivisions)
                .map(vertex -> new Vertex(
                        Vec3.of(toWorld.transformPosition(vertex.position().toJoml())),
                        Vec3.of(turnNormal.transform(vertex.normal().toJoml())).unit(),
                        vertex.uv().times(uvScale.x(), uvScale.y()).plus(uvOffset))));
    }

    private Model load(Assets assets) {
        Optional<BuiltInMesh> builtIn = Words.find(BuiltInMesh.class, mesh.name());
        if (builtIn.isPresent()) {
            return new Model(List.of(new Model.Part(builtIn.get().build(segments), null)));
        }
        if (mesh.equals(FileRef.NONE)) {
            throw new BadInputException(
                    "this object has no mesh. Add \"mesh:\" with " + MESH.type().description() + ".");
        }
        if (!mesh.name().contains(".")) {
            throw new BadInputException(Spelling.unknown("built-in mesh", mesh.name(), Words.all(BuiltInMesh.class)));
        }
        return assets.model(mesh);
    }
}
