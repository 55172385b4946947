package org.texelscope.render.shading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Bvh;
import org.texelscope.render.raster.ProjectedMesh;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.scene.Material;
import org.texelscope.scene.Scene;

/** A scene as one viewpoint sees it, with its shadow maps: all that shading reads. Any thread may share it. */
public final class ProjectedScene {
    private final Scene scene;
    private final Viewpoint viewpoint;
    private final Map<String, ShadowMap> shadowMaps;
    private final List<ProjectedMesh> meshes;
    /** The number of each surface's first triangle, and then the total. */
    private final int[] firstTriangle;

    private final @Nullable Bvh rayTargets;
    private final double rayOffset;

    /** The ray targets are the scene's triangles, and are needed only if a material traces rays. */
    public ProjectedScene(
            Scene scene, Viewpoint viewpoint, Map<String, ShadowMap> shadowMaps, @Nullable Bvh rayTargets) {
        this.rayTargets = rayTargets;
        this.rayOffset = rayTargets == null ? 0 : 1e-3 * scene.bounds().radius();
        this.scene = scene;
        this.viewpoint = viewpoint;
        this.shadowMaps = shadowMaps;
        this.meshes = scene.meshes().stream()
                .map(mesh -> new ProjectedMesh(mesh, viewpoint))
                .toList();
        this.firstTriangle = new int[meshes.size() + 1];
        for (int i = 0; i < meshes.size(); i++) {
            firstTriangle[i + 1] = firstTriangle[i] + meshes.get(i).mesh().triangleCount();
        }
    }

    public Scene scene() {
        return scene;
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    public Map<String, ShadowMap> shadowMaps() {
        return shadowMaps;
    }

    public List<ProjectedMesh> meshes() {
        return meshes;
    }

    Bvh rayTargets() {
        return Objects.requireNonNull(rayTargets);
    }

    double rayOffset() {
        return rayOffset;
    }

    Material materialOf(int triangle) {
        return scene.surfaces().get(surfaceOf(triangle)).material();
    }

    int firstTriangle(int surface) {
        return firstTriangle[surface];
    }

    /** Which surface a triangle's number belongs to. */
    public int surfaceOf(int number) {
        int surface = 0;
        while (number >= firstTriangle[surface + 1]) {
            surface++;
        }
        return surface;
    }
}
