package org.texelscope.render.shading;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.Size;
import org.texelscope.render.shadow.map.ShadowMap;
import org.texelscope.render.shadow.map.ShadowTap;
import org.texelscope.render.trace.TexelAddress;
import org.texelscope.scene.Light;
import org.texelscope.scene.Options;
import org.texelscope.scene.Overlay;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** Gathers the visible pixels of some rows into batches, and shades each of them once. One for each thread. */
public final class RowShader {
    private final ProjectedScene view;
    private final DepthBuffer nearest;
    private final Shader shader;

    public RowShader(ProjectedScene view, DepthBuffer nearest) {
        this.view = view;
        this.nearest = nearest;
        this.shader = new Shader(view);
    }

    /** Writes the rows from top up to but excluding bottom. */
    public void paint(int top, int bottom, int[] picture) {
        int width = view.viewpoint().size().width();
        Options options = view.scene().options();
        Arrays.fill(picture, top * width, bottom * width, options.background().packed());
        Texture sky = view.scene().sky();
        if (sky != null) {
            SkyShader skyShader = new SkyShader(sky, view.viewpoint());
            IntStream.range(top, bottom).forEach(y -> skyShader.paintRow(y, width, nearest, picture));
        }
        shadeRows(top, bottom, () -> {
            for (int i = 0; i < shader.batch.count; i++) {
                picture[pixel(i)] = shader.colors[i];
            }
        });
    }

    /** Lays the rows over what the picture holds already. */
    public void blend(int top, int bottom, int[] picture) {
        shadeRows(top, bottom, () -> {
            for (int i = 0; i < shader.batch.count; i++) {
                picture[pixel(i)] = Blending.over(
                        picture[pixel(i)],
                        shader.colors[i],
                        shader.opacity[i],
                        view.scene().options().colorSpace());
            }
        });
    }

    private void shadeRows(int top, int bottom, Runnable write) {
        OverlayStage overlay = view.scene().options().overlay() == Overlay.NONE ? null : new OverlayStage(view, shader);
        forEachBatch(top, bottom, () -> {
            if (overlay == null) {
                shader.shade(Watcher.NOBODY);
            } else {
                overlay.shadeAndPaint();
            }
            write.run();
        });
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

    /** Shades the whole picture again, and counts the texels that each pixel reads. */
    public int[] countReads() {
        Size size = view.viewpoint().size();
        int[] reads = new int[size.pixels()];
        forEachBatch(
                0,
                size.height(),
                () -> shader.shade(new Watcher() {
                    @Override
                    public TapListener tapsOf(Texture texture) {
                        return (i, tap) -> reads[pixel(i)]++;
                    }
                }));
        return reads;
    }

    private void forEachBatch(int top, int bottom, Runnable work) {
        Batch batch = shader.batch;
        int width = view.viewpoint().size().width();
        batch.clear();
        for (int y = top; y < bottom; y++) {
            for (int x = 0; x < width; x++) {
                int triangle = nearest.triangle(x, y);
                while (triangle != DepthBuffer.NO_TRIANGLE && !batch.add(x + 0.5f, y + 0.5f, triangle)) {
                    work.run();
                    batch.clear();
                }
            }
        }
        if (batch.count > 0) {
            work.run();
        }
    }

    private int pixel(int i) {
        return ((int) shader.batch.y[i]) * view.viewpoint().size().width() + (int) shader.batch.x[i];
    }
}
