package org.texelscope.render.shading;

import java.util.Map;
import java.util.function.Supplier;
import org.texelscope.geometry.Bvh;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Projection;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.shadow.ScreenShadow;
import org.texelscope.render.shadow.map.ShadowMap;
import org.texelscope.scene.Material;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Surface;
import org.texelscope.support.Lazy;

/** A scene as one viewpoint sees it, with its shadows: all that shading reads. Any thread may share it. */
public final class ProjectedScene {
    private final Scene scene;
    private final Projection projection;
    private final Map<String, ShadowMap> shadowMaps;
    private final Map<String, ScreenShadow> screenShadows;
    private final Supplier<Bvh> rayTargets;
    private final Loops loops;

    /** The ray targets are the scene's triangles, and are asked for only if a ray is sent. */
    public ProjectedScene(
            Scene scene,
            Viewpoint viewpoint,
            Map<String, ShadowMap> shadowMaps,
            Supplier<Bvh> rayTargets,
            Loops loops) {
        this(scene, Projection.of(scene.meshes(), viewpoint), shadowMaps, Map.of(), new Lazy<>(rayTargets), loops);
    }

    private ProjectedScene(
            Scene scene,
            Projection projection,
            Map<String, ShadowMap> shadowMaps,
            Map<String, ScreenShadow> screenShadows,
            Supplier<Bvh> rayTargets,
            Loops loops) {
        this.loops = loops;
        this.scene = scene;
        this.projection = projection;
        this.shadowMaps = shadowMaps;
        this.screenShadows = screenShadows;
        this.rayTargets = rayTargets;
    }

    /** With the shadows of one depth buffer's pixels, by light name. */
    public ProjectedScene with(Map<String, ScreenShadow> shadows) {
        return new ProjectedScene(scene, projection, shadowMaps, shadows, rayTargets, loops);
    }

    /** For shading one point at a time, where vectors would not pay. */
    ProjectedScene plain() {
        return new ProjectedScene(scene, projection, shadowMaps, screenShadows, rayTargets, Loops.PLAIN);
    }

    Loops loops() {
        return loops;
    }

    public Scene scene() {
        return scene;
    }

    public Viewpoint viewpoint() {
        return projection.viewpoint();
    }

    public Projection projection() {
        return projection;
    }

    public Map<String, ShadowMap> shadowMaps() {
        return shadowMaps;
    }

    public Map<String, ScreenShadow> screenShadows() {
        return screenShadows;
    }

    public Bvh rayTargets() {
        return rayTargets.get();
    }

    public Surface surfaceOf(int triangle) {
        return scene.surfaces().get(projection.numbering().meshOf(triangle));
    }

    Material materialOf(int triangle) {
        return surfaceOf(triangle).material();
    }

    int firstTriangle(int surface) {
        return projection.numbering().first(surface);
    }
}
