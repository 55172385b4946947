package org.texelscope.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import org.texelscope.geometry.Bounds;
import org.texelscope.geometry.Mesh;
import org.texelscope.texture.Texture;

/** Everything needed to draw a picture, loaded and checked. Immutable, so any thread may read it. */
public record Scene(
        Settings settings,
        Camera camera,
        Options options,
        List<Texture> textures,
        List<Light> lights,
        List<Surface> surfaces) {
    public List<Mesh> meshes() {
        return surfaces.stream().map(Surface::mesh).toList();
    }

    public Bounds bounds() {
        return Bounds.around(
                surfaces.stream().flatMap(surface -> surface.mesh().bounds().corners()));
    }

    public int triangleCount() {
        return meshes().stream().mapToInt(Mesh::triangleCount).sum();
    }

    public Scene with(List<Surface> otherSurfaces) {
        return new Scene(settings, camera, options, textures, lights, otherSurfaces);
    }

    public Scene withoutOverlay() {
        return new Scene(
                settings,
                camera,
                Options.of(new Section(Options.OVERLAY.path().write(settings, Overlay.NONE), "")),
                textures,
                lights,
                surfaces);
    }

    /** Changes every texture that a material reads. */
    public Scene mapTextures(UnaryOperator<Texture> change) {
        return with(surfaces.stream()
                .map(surface -> surface.with(surface.mesh(), surface.material().mapTextures(change)))
                .toList());
    }
}
