package org.texelscope.render;

import org.texelscope.texture.Bitmap;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.trace.Fragment;
import java.util.List;
import java.util.Optional;
import org.texelscope.render.trace.PixelTrace;
import org.texelscope.render.shading.ProjectedScene;
import org.texelscope.render.shading.RowShader;
import org.texelscope.scene.Scene;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.raster.Size;
import org.texelscope.render.trace.TexelAddress;
import org.texelscope.render.shading.Tracer;
import org.texelscope.render.trace.TriangleTrace;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.raster.Workers;
/** A finished picture that can explain itself. */
public final class Frame {
    private final ProjectedScene view;
    private final DepthBuffer nearest;
    private final Bitmap picture;
    private final Workers workers;
    private final Tracer tracer;

    Frame(ProjectedScene view, DepthBuffer nearest, Bitmap picture, Workers workers) {
        this.view = view;
        this.nearest = nearest;
        this.picture = picture;
        this.workers = workers;
        this.tracer = new Tracer(view);
    }

    public Scene scene() {
        return view.scene();
    }

    public Viewpoint viewpoint() {
        return view.viewpoint();
    }

    public Size size() {
        return view.viewpoint().size();
    }

    /** Top row first. */
    public Bitmap picture() {
        return picture;
    }

    public List<ShadowMap> shadowMaps() {
        return List.copyOf(view.shadowMaps().values());
    }

    /** The number of the triangle at a pixel, or {@link DepthBuffer#NO_TRIANGLE}. */
    public int triangleAt(int x, int y) {
        return size().contains(x, y) ? nearest.triangle(x, y) : DepthBuffer.NO_TRIANGLE;
    }

    public synchronized PixelTrace probe(int x, int y) {
        return tracer.pixel(x, y, nearest.triangle(x, y));
    }

    /**
     * Shades any position on screen as if a triangle's plane went on for ever: a pixel's corner, say. Empty beyond that
     * plane's horizon.
     */
    public synchronized Optional<Fragment> probe(Vec2 screen, TriangleTrace triangle) {
        return Optional.of(tracer.fragment(screen, triangle.number())).filter(fragment -> fragment.triangle().oneOverW() > 0);
    }

    /** For each pixel, row by row, the weight with which it read this texel. */
    public float[] readers(TexelAddress texel) {
        float[] weights = new float[size().width() * size().height()];
        workers.run(size().height(), () -> {
            RowShader shader = new RowShader(view, nearest);
            return row -> shader.findReaders(row, row + 1, texel, weights);
        });
        return weights;
    }
}
