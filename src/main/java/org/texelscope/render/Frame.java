package org.texelscope.render;

import java.util.List;
import java.util.Optional;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.Size;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.shading.ProjectedScene;
import org.texelscope.render.shading.RowShader;
import org.texelscope.render.shading.Tracer;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.PixelTrace;
import org.texelscope.render.trace.TexelAddress;
import org.texelscope.render.trace.TriangleTrace;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Surface;
import org.texelscope.support.Cache;
import org.texelscope.texture.Bitmap;

/** A finished picture that can explain itself. */
public final class Frame {
    private final ProjectedScene view;
    private final DepthBuffer nearest;
    private final Bitmap picture;
    private final Renderer renderer;
    private final Cache<TexelAddress, float[]> readers = Cache.ofEntries(1);
    private final Cache<Viewpoint, Frame> otherViews = Cache.ofEntries(2);
    private final Tracer tracer;

    Frame(ProjectedScene view, DepthBuffer nearest, Bitmap picture, Renderer renderer) {
        this.view = view;
        this.nearest = nearest;
        this.picture = picture;
        this.renderer = renderer;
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

    /** Empty on the background, and outside the picture. */
    public Optional<Surface> surfaceAt(int x, int y) {
        int triangle = size().contains(x, y) ? nearest.triangle(x, y) : DepthBuffer.NO_TRIANGLE;
        return triangle == DepthBuffer.NO_TRIANGLE
                ? Optional.empty()
                : Optional.of(scene().surfaces().get(view.surfaceOf(triangle)));
    }

    public synchronized PixelTrace probe(int x, int y) {
        return tracer.pixel(x, y, nearest.triangle(x, y));
    }

    /**
     * Shades any position on screen as if a triangle's plane went on for ever: a pixel's corner, say. Empty beyond that
     * plane's horizon.
     */
    public synchronized Optional<Fragment> probe(Vec2 screen, TriangleTrace triangle) {
        return Optional.of(tracer.fragment(screen, triangle.number()))
                .filter(fragment -> fragment.triangle().oneOverW() > 0);
    }

    /** For each pixel, row by row, the weight with which it read this texel. Do not change the array. */
    public float[] readers(TexelAddress texel) {
        return readers.get(texel, () -> findReaders(texel));
    }

    /** The same scene from elsewhere, such as from a light. */
    public Frame seenFrom(Viewpoint other) {
        return otherViews.get(other, () -> redrawn(scene(), other));
    }

    /** Another scene, drawn by the same renderer. */
    public Frame redrawn(Scene scene, Viewpoint other) {
        return renderer.render(scene, other);
    }

    private float[] findReaders(TexelAddress texel) {
        float[] weights = new float[size().width() * size().height()];
        renderer.workers().run(size().height(), () -> {
            RowShader shader = new RowShader(view, nearest);
            return row -> shader.findReaders(row, row + 1, texel, weights);
        });
        return weights;
    }
}
