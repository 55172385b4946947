package org.texelscope.render;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Bvh;
import org.texelscope.geometry.Mesh;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.ScreenTriangles;
import org.texelscope.render.raster.Sieve;
import org.texelscope.render.raster.Size;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.raster.Workers;
import org.texelscope.render.shading.Blending;
import org.texelscope.render.shading.OpacitySieve;
import org.texelscope.render.shading.ProjectedScene;
import org.texelscope.render.shading.RowShader;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.shadow.ShadowMaps;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Techniques;
import org.texelscope.support.Cache;
import org.texelscope.texture.Bitmap;

/** Draws scenes. Any thread may call it, and interrupting that thread cancels the drawing. */
public final class Renderer {
    private final Workers workers;
    private final ShadowMaps shadowMaps;
    private final LiveCubes liveCubes = new LiveCubes();
    private final Cache<List<Mesh>, Bvh> rayTargets = Cache.ofEntries(2);

    public Renderer() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** The picture is the same at any thread count. */
    public Renderer(int threads) {
        this.workers = new Workers(threads);
        this.shadowMaps = new ShadowMaps(workers);
    }

    public Frame render(Scene scene, Size size) {
        return render(scene, Viewpoint.of(scene.camera(), size));
    }

    /** The whole pipeline. */
    public Frame render(Scene scene, Viewpoint viewpoint) {
        // Draw depth from each light, and then any cube maps of the scene itself.
        Map<String, ShadowMap> shadows = shadowMaps.of(scene, OpacitySieve::forShadows);
        return draw(liveCubes.fill(scene, (others, face) -> draw(others, face, shadows)), viewpoint, shadows);
    }

    private Frame draw(Scene scene, Viewpoint viewpoint, Map<String, ShadowMap> shadows) {
        Size size = viewpoint.size();
        // Move every vertex onto the screen.
        ProjectedScene view = new ProjectedScene(scene, viewpoint, shadows, rayTargetsOf(scene));
        // Clip the triangles, and sort them into bands of rows.
        ScreenTriangles triangles = new ScreenTriangles(view.meshes(), size);
        DepthBuffer solid = DepthBuffer.withTriangles(size);
        int[] pixels = new int[size.width() * size.height()];
        workers.run(triangles.bandCount(), () -> {
            Sieve sieve = OpacitySieve.forPicture(view);
            RowShader shader = new RowShader(view, solid);
            return band -> {
                // Find the nearest solid triangle at each pixel, then shade only that one.
                triangles.rasterize(band, solid, sieve);
                shader.paint(triangles.top(band), triangles.bottom(band), pixels);
            };
        });
        // Lay see-through surfaces over that, from back to front.
        List<DepthBuffer> layers = Blending.peel(view, triangles, solid, workers);
        for (DepthBuffer layer : layers) {
            workers.run(triangles.bandCount(), () -> {
                RowShader shader = new RowShader(view, layer);
                return band -> shader.blend(triangles.top(band), triangles.bottom(band), pixels);
            });
        }
        return new Frame(view, solid, layers, new Bitmap(size.width(), size.height(), pixels), this);
    }

    private @Nullable Bvh rayTargetsOf(Scene scene) {
        boolean traces = scene.surfaces().stream()
                .anyMatch(surface -> surface.material().techniques().bounce().ray() == Techniques.Ray.TRACE);
        return traces ? rayTargets.get(scene.meshes(), () -> new Bvh(scene.meshes())) : null;
    }

    Workers workers() {
        return workers;
    }
}
