package org.texelscope.render;

import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.ScreenTriangles;
import org.texelscope.render.raster.Size;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.raster.Workers;
import org.texelscope.render.shading.ProjectedScene;
import org.texelscope.render.shading.RowShader;
import org.texelscope.render.shadow.ShadowMaps;
import org.texelscope.scene.Scene;
import org.texelscope.texture.Bitmap;

/** Draws scenes. Any thread may call it, and interrupting that thread cancels the drawing. */
public final class Renderer {
    private final Workers workers;
    private final ShadowMaps shadowMaps;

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
        Size size = viewpoint.size();
        // Draw depth from each light, and move every vertex onto the screen.
        ProjectedScene view = new ProjectedScene(scene, viewpoint, shadowMaps.of(scene));
        // Clip the triangles, and sort them into bands of rows.
        ScreenTriangles triangles = new ScreenTriangles(view.meshes(), size);

        DepthBuffer nearest = DepthBuffer.withTriangles(size);
        int[] pixels = new int[size.width() * size.height()];
        workers.run(triangles.bandCount(), () -> {
            RowShader shader = new RowShader(view, nearest);
            return band -> {
                // Find the nearest triangle at each pixel, then shade only that one.
                triangles.rasterize(band, nearest);
                shader.paint(triangles.top(band), triangles.bottom(band), pixels);
            };
        });
        return new Frame(view, nearest, new Bitmap(size.width(), size.height(), pixels), this);
    }

    Workers workers() {
        return workers;
    }
}
