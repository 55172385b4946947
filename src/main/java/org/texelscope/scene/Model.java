package org.texelscope.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Bounds;
import org.texelscope.geometry.Mesh;
import org.texelscope.scene.value.FileRef;
import org.texelscope.texture.Rgb;

/** A mesh in parts, each with the material that its file gave it, if any. */
public record Model(List<Part> parts) {
    /** A diffuse colour, or an image that replaces it. */
    public record OwnMaterial(Rgb diffuse, @Nullable FileRef diffuseImage) {}

    /** The triangles that share a material. */
    public record Part(Mesh mesh, @Nullable OwnMaterial material) {}

    public List<Mesh> meshes() {
        return parts.stream().map(Part::mesh).toList();
    }

    public Bounds bounds() {
        return Bounds.around(parts.stream().flatMap(part -> part.mesh().bounds().corners()));
    }

    /** Roughly how much memory it takes. */
    public long bytes() {
        return parts.stream()
                .mapToLong(part -> 1000
                        + 32L * part.mesh().vertexCount()
                        + 12L * part.mesh().triangleCount())
                .sum();
    }

    Model map(UnaryOperator<Mesh> change) {
        return new Model(parts.stream()
                .map(part -> new Part(change.apply(part.mesh()), part.material()))
                .toList());
    }
}
