package org.texelscope.render.shading;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.DepthRows;
import org.texelscope.render.raster.Spans;
import org.texelscope.render.shadow.map.ShadowMap;
import org.texelscope.render.shadow.map.ShadowTap;
import org.texelscope.render.trace.TexelAddress;
import org.texelscope.scene.Light;
import org.texelscope.scene.Overlay;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** Gathers the visible pixels of some rows into batches, and shades each of them once. One for each thread. */
public final class RowShader {
    private final ProjectedScene view;
    private final IntFunction<DepthRows> nearest;
    private final Shader shader;
    private final VisibleSpans spans = new VisibleSpans();
    private final @Nullable SkyShader sky;
    private final @Nullable OverlayStage overlay;

    public RowShader(ProjectedScene view, DepthBuffer nearest) {
        this.view = view;
        this.nearest = nearest.visitor();
        this.shader = new Shader(view);
        Texture around = view.scene().sky();
        this.sky = around == null ? null : new SkyShader(around, view.viewpoint(), view.loops());
        this.overlay = view.scene().options().overlay() == Overlay.NONE ? null : new OverlayStage(view, shader);
    }

    /** Writes one band: the rows from top up to but excluding bottom. */
    public void paint(int top, int bottom, int[] picture) {
        int width = view.viewpoint().size().width();
        int background = view.scene().options().background().packed();
        Spans empty = (y, fromX, toX) -> {
            if (sky == null) {
                Arrays.fill(picture, y * width + fromX, y * width + toX, background);
            } else {
                sky.paint(fromX, toX, y, picture, y * width);
            }
        };
        forEachBatch(top, bottom, empty, () -> {
            shade();
            shader.batch.scatter(shader.colors, picture);
        });
    }

    /** Lays the rows over what the picture holds already. */
    public void blend(int top, int bottom, int[] picture) {
        forEachBatch(top, bottom, () -> {
            shade();
            for (int i = 0; i < shader.batch.count; i++) {
                picture[pixel(i)] = Blending.over(
                        picture[pixel(i)],
                        shader.colors[i],
                        shader.opacity[i],
                        view.scene().options().colorSpace());
            }
        });
    }

    private void shade() {
        if (overlay == null) {
            shader.shade(Watcher.NOBODY);
        } else {
            overlay.shadeAndPaint();
        }
    }

    /** Shades the rows again, and adds to each pixel the weight with which it read one texel. */
    public void findReaders(int top, int bottom, TexelAddress texel, float[] weights) {
        Watcher listening = new Watcher() {
            @Override
            public @Nullable TapListener tapsOf(Texture texture) {
                if (texel.source() != TexelAddress.Source.TEXTURE
                        || !texture.name().equals(texel.name())) {
                    return null;
                }
                return (i, tap) -> note(
                        i, tap.level() == texel.level() && tap.face() == texel.face(), tap.x(), tap.y(), tap.weight());
            }

            @Override
            public ShadowTap.@Nullable Listener comparisonsWith(ShadowMap map) {
                if (texel.source() != TexelAddress.Source.SHADOW_MAP
                        || !map.light().name().equals(texel.name())) {
                    return null;
                }
                return (i, face, tap) -> note(i, face == texel.face(), tap.x(), tap.y(), 1.0 / (map.pcf() * map.pcf()));
            }

            private void note(int i, boolean sameImage, int x, int y, double weight) {
                if (sameImage && x == texel.x() && y == texel.y()) {
                    weights[pixel(i)] += (float) weight;
                }
            }
        };
        forEachBatch(top, bottom, () -> shader.shade(listening));
    }

    /** Shades the rows again, and notes how much of a light each pixel that faces it was given by its shadow test. */
    public void findVisibility(int top, int bottom, String name, float[] visibility) {
        Watcher listening = new Watcher() {
            @Override
            public void lit(Light light, Lighting lighting) {
                for (int i = 0; i < shader.batch.count && light.name().equals(name) && lighting.shadow.tested(); i++) {
                    visibility[pixel(i)] = lighting.facing[i] > 0 ? lighting.shadow.visibility[i] : Float.NaN;
                }
            }
        };
        forEachBatch(top, bottom, () -> shader.shade(listening));
    }

    /** Shades the rows again, and counts the texels that each pixel reads. */
    public void countReads(int top, int bottom, int[] reads) {
        forEachBatch(
                top,
                bottom,
                () -> shader.shade(new Watcher() {
                    @Override
                    public TapListener tapsOf(Texture texture) {
                        return (i, tap) -> reads[pixel(i)]++;
                    }
                }));
    }

    private void forEachBatch(int top, int bottom, Runnable work) {
        forEachBatch(top, bottom, (y, fromX, toX) -> {}, work);
    }

    private void forEachBatch(int top, int bottom, Spans empty, Runnable work) {
        Batch batch = shader.batch;
        batch.clear();
        spans.forEach(nearest.apply(top), top, bottom, view.viewpoint().size().width(), (fromX, toX, y, triangle) -> {
            if (triangle == DepthBuffer.NO_TRIANGLE) {
                empty.cover(y, fromX, toX);
                return;
            }
            for (int x = fromX + batch.add(fromX, toX, y, triangle); x < toX; x += batch.add(x, toX, y, triangle)) {
                work.run();
                batch.clear();
            }
        });
        if (batch.count > 0) {
            work.run();
        }
    }

    private int pixel(int i) {
        return shader.batch.pixel(i);
    }
}
