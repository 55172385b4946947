package org.texelscope.render.shading;

import org.jspecify.annotations.Nullable;
import org.texelscope.render.raster.Vectors;
import org.texelscope.scene.Interpolation;
import org.texelscope.scene.Mapping;
import org.texelscope.scene.Material;
import org.texelscope.scene.Options;
import org.texelscope.scene.Paint;
import org.texelscope.scene.Slot;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Packed;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Sampler;

/** Shades batches of pixels. It holds their columns, so each thread needs its own. */
final class Shader {
    final Batch batch;
    final Weights surfaceWeights = new Weights(Interpolation.PERSPECTIVE);
    final Weights screenWeights = new Weights(Interpolation.AFFINE);
    final Lookups texCoords = new Lookups();
    final SurfacePoints points = new SurfacePoints();
    final Reflection reflection = new Reflection();
    final PixelMapping pixelMapping = new PixelMapping();
    final BumpMapping bumpMapping = new BumpMapping();
    final Colors sum = new Colors();
    /** The encoded colours. */
    final int[] colors = new int[Lookups.CAPACITY];
    /** The normals that lighting used. */
    Vectors shadingNormal = points.normal;

    private final ProjectedScene view;
    private final Options options;
    private final Sampler sampler = new Sampler();
    private final NormalMapping normalMapping = new NormalMapping();
    private final Lighting lighting;
    private final Colors paint = new Colors();

    Shader(ProjectedScene view) {
        this.view = view;
        this.options = view.scene().options();
        this.batch = new Batch(view);
        this.lighting = new Lighting(view);
    }

    // region colour: The stages, in order
    void shade(Watcher watcher) {
        Material material = batch.surface().material();
        interpolate(material);
        if (material.has(Slot.NORMAL_MAP)) {
            shadingNormal = normalMapping.bend(batch, points.normal, read(Slot.NORMAL_MAP, texCoords, watcher));
        }
        material.texture(Slot.BUMP_MAP)
                .ifPresent(heights -> shadingNormal = bumpMapping.bend(
                        batch, shadingNormal, heights, texCoords, at -> read(Slot.BUMP_MAP, at, watcher)));
        if (material.isLit()) {
            lighting.gather(batch, points, shadingNormal, watcher);
        }
        sum.fill(Rgb.BLACK, batch.count);
        if (material.hasVertexColors()) {
            weights(options.colorInterpolation()).vertexColors(batch, paint);
            add("vertex colour", paint, null, watcher);
        }
        addSlot(Slot.RADIANCE, texCoords, null, watcher);
        addSlot(Slot.DIFFUSE, texCoords, lighting.diffuseLight, watcher);
        addSlot(Slot.SPECULAR, texCoords, lighting.specularLight, watcher);
        if (material.has(Slot.ENVIRONMENT)) {
            addSlot(Slot.ENVIRONMENT, reflection.lookUp(batch, surfaceWeights, points, shadingNormal), null, watcher);
        }
        encode();
    }
    // endregion

    /** Fills only the columns that this material will read. */
    private void interpolate(Material material) {
        surfaceWeights.compute(batch);
        if (options.interpolation() == Interpolation.AFFINE || options.colorInterpolation() == Interpolation.AFFINE) {
            screenWeights.compute(batch);
        }
        if (!material.hasOnly(Slot.RADIANCE) || batch.surface().mapping().isGenerated()) {
            points.interpolate(batch, surfaceWeights);
        }
        if (material.mainSlot().isPresent()) {
            findTexCoords();
        }
        if (material.has(Slot.SPECULAR) || material.has(Slot.ENVIRONMENT)) {
            points.findEye(view.viewpoint(), batch.count);
        }
        shadingNormal = points.normal;
    }

    /** Fills the columns that the material had no need of, for the probe and the overlays. */
    void interpolateEverything() {
        screenWeights.compute(batch);
        points.interpolate(batch, surfaceWeights);
        findTexCoords();
        points.findEye(view.viewpoint(), batch.count);
    }

    private void findTexCoords() {
        weights(options.interpolation()).texCoords(batch, texCoords);
        Mapping mapping = batch.surface().mapping();
        if (mapping.isGenerated() && mapping.perPixel()) {
            pixelMapping.generate(batch, surfaceWeights, points, texCoords);
        }
    }

    private Weights weights(Interpolation kind) {
        return kind == Interpolation.AFFINE ? screenWeights : surfaceWeights;
    }

    private void addSlot(Slot slot, Lookups at, @Nullable Colors light, Watcher watcher) {
        if (batch.surface().material().has(slot)) {
            add(slot.word(), read(slot, at, watcher), light, watcher);
        }
    }

    private Colors read(Slot slot, Lookups at, Watcher watcher) {
        Paint filling = batch.surface().material().slots().get(slot);
        if (filling instanceof Paint.Textured textured) {
            sampler.sample(textured.texture(), at, batch.count, paint, watcher.tapsOf(textured.texture()));
            watcher.sampled(slot, textured.texture(), at, sampler.levels(), paint);
        } else if (filling instanceof Paint.Solid solid) {
            paint.fill(solid.color(), batch.count);
        }
        return paint;
    }

    private void add(String term, Colors color, @Nullable Colors light, Watcher watcher) {
        watcher.adding(term, color, light);
        if (light != null) {
            color.multiply(light, batch.count);
        }
        watcher.added(color);
        sum.add(color, batch.count);
    }

    private void encode() {
        Encoding encoding = options.colorSpace();
        for (int i = 0; i < batch.count; i++) {
            colors[i] =
                    Packed.of(encoding.encode(sum.red[i]), encoding.encode(sum.green[i]), encoding.encode(sum.blue[i]));
        }
    }
}
