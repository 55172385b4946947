package org.texelscope.render.shading;

import java.util.Map;
import java.util.function.Supplier;
import org.texelscope.geometry.Bvh;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Sieve;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.scene.Material;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Slot;
import org.texelscope.scene.Surface;
import org.texelscope.support.Lazy;

/** The alpha test: reads a surface's opacity before its depth is written, and drops the pixels below the cutoff. */
public final class OpacitySieve implements Sieve {
    private final ProjectedScene view;
    private final Shader shader;
    private final boolean forShadows;

    private OpacitySieve(ProjectedScene view, boolean forShadows) {
        this.view = view;
        this.shader = new Shader(view.plain());
        this.forShadows = forShadows;
    }

    /** Blended surfaces are left for later passes. */
    public static Sieve forPicture(ProjectedScene view) {
        boolean culls =
                view.scene().surfaces().stream().anyMatch(surface -> !surface.shows(true) || !surface.shows(false));
        return view.scene().seeThrough().isEmpty() && !culls ? ALL : new OpacitySieve(view, false);
    }

    /** A depth map holds one depth, so blended surfaces are cut out too. */
    public static Supplier<Sieve> forShadows(Scene scene, Viewpoint light) {
        if (scene.seeThrough().isEmpty()) {
            return () -> ALL;
        }
        ProjectedScene view = new ProjectedScene(scene, light, Map.of(), () -> new Bvh(scene.meshes()), Loops.PLAIN);
        return () -> new OpacitySieve(view, true);
    }

    /** The same test for shadow rays, which also pass through objects that cast no shadow. One for each thread. */
    public static Bvh.Filter forRays(ProjectedScene view) {
        Supplier<Shader> shader = new Lazy<>(() -> new Shader(view.plain()));
        return (mesh, triangle, b, c) -> {
            Surface surface = view.scene().surfaces().get(mesh);
            Material material = surface.material();
            return surface.role().casts()
                    && (!material.has(Slot.OPACITY)
                            || shader.get().opacityAt(view.firstTriangle(mesh) + triangle, b, c)
                                    >= material.techniques().transparency().cutoff());
        };
    }

    // region cut-out: The alpha test
    @Override
    public Share shareOf(int triangle, boolean facesTheEye) {
        Surface surface = view.surfaceOf(triangle);
        Material material = surface.material();
        if (!forShadows && !surface.shows(facesTheEye)) {
            return Share.NONE;
        }
        return !material.has(Slot.OPACITY) ? Share.ALL : material.isBlended() && !forShadows ? Share.NONE : Share.SOME;
    }

    @Override
    public boolean keeps(int triangle, int x, int y, float depth) {
        shader.batch.setOne(x + 0.5f, y + 0.5f, triangle);
        shader.shadeOpacityOnly();
        return shader.opacity[0]
                >= shader.batch.surface().material().techniques().transparency().cutoff();
    }
    // endregion
}
