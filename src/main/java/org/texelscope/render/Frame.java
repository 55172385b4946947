package org.texelscope.render;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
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
    /** The blended surfaces in front of those, farthest first. */
    private final List<DepthBuffer> layers;

    private final Bitmap picture;
    private final Renderer renderer;
    private final Cache<TexelAddress, float[]> readers = Cache.ofEntries(1);
    private final Cache<Viewpoint, Frame> otherViews = Cache.ofEntries(2);
    private final Tracer tracer;

    Frame(ProjectedScene view, DepthBuffer nearest, List<DepthBuffer> layers, Bitmap picture, Renderer renderer) {
        this.layers = layers;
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
        int triangle = size().contains(x, y)
                ? blendedAt(x, y).reduce(nearest.triangle(x, y), (behind, front) -> front)
                : DepthBuffer.NO_TRIANGLE;
        return triangle == DepthBuffer.NO_TRIANGLE
                ? Optional.empty()
                : Optional.of(scene().surfaces().get(view.surfaceOf(triangle)));
    }

    public synchronized PixelTrace probe(int x, int y) {
        PixelTrace pixel = tracer.pixel(x, y, nearest.triangle(x, y));
        for (int triangle : blendedAt(x, y).toArray()) {
            pixel = tracer.blend(pixel, triangle);
        }
        return pixel;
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
        return otherViews.get(other, () -> renderer.render(scene(), other));
    }

    /** The renderer that drew it, for drawing something related. */
    public Renderer renderer() {
        return renderer;
    }

    /** Whether something drawn in this picture stands in front of a point. */
    public boolean hides(Vec3 world) {
        Vec3 screen = viewpoint().project(world);
        int x = (int) Math.floor(screen.x());
        int y = (int) Math.floor(screen.y());
        return size().contains(x, y)
                && viewpoint().distanceAt(nearest.depth(x, y))
                        < 0.99 * viewpoint().axes().local(world).z();
    }

    /** How many texels a pixel reads, on average, if it reads any. */
    public double averageReads() {
        return Arrays.stream(new RowShader(view, nearest).countReads())
                .filter(reads -> reads > 0)
                .average()
                .orElse(0);
    }

    private float[] findReaders(TexelAddress texel) {
        float[] weights = new float[size().width() * size().height()];
        Stream.concat(Stream.of(nearest), layers.stream())
                .forEach(layer -> renderer.workers().run(size().height(), () -> {
                    RowShader shader = new RowShader(view, layer);
                    return row -> shader.findReaders(row, row + 1, texel, weights);
                }));
        return weights;
    }

    private IntStream blendedAt(int x, int y) {
        return layers.stream()
                .mapToInt(layer -> layer.triangle(x, y))
                .filter(triangle -> triangle != DepthBuffer.NO_TRIANGLE);
    }
}
