package org.texelscope.render.shading;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Vectors;
import org.texelscope.render.trace.MaterialTrace;
import org.texelscope.scene.Interpolation;
import org.texelscope.scene.Mapping;
import org.texelscope.scene.Material;
import org.texelscope.scene.Options;
import org.texelscope.scene.Slot;
import org.texelscope.scene.Techniques;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;

/** Shades batches of pixels. It holds their columns, so each thread needs its own. */
final class Shader {
    final Batch batch;
    final Weights surfaceWeights;
    final Weights screenWeights;
    final Lookups texCoords = new Lookups();
    final SurfacePoints points = new SurfacePoints();
    final Reflection reflection;
    final PixelMapping pixelMapping = new PixelMapping();
    final NormalMapping normalMapping = new NormalMapping();
    final BumpMapping bumpMapping = new BumpMapping();
    final Lighting lighting;
    final Colors sum = new Colors();
    final float[] opacity = Lookups.column();
    /** The encoded colours. */
    final int[] colors = Lookups.intColumn();
    /** The normals that lighting used. */
    Vectors shadingNormal = points.normal;

    private final ProjectedScene view;
    private final Options options;
    private final boolean hasSlides;
    final SlotReader slots;
    private final Lookups secondCoords = new Lookups();
    private final Colors factor = new Colors();
    private @Nullable PointShader pointShader;
    /** Where a lone point is seen from. Pixels are seen from the viewpoint. */
    private @Nullable Vec3 pointsEye;

    Shader(ProjectedScene view) {
        this.view = view;
        this.options = view.scene().options();
        this.hasSlides = view.scene().lights().stream().anyMatch(light -> light.slide() != null);
        this.batch = new Batch(view);
        this.surfaceWeights = Weights.of(Interpolation.PERSPECTIVE, view.loops());
        this.screenWeights = Weights.of(Interpolation.AFFINE, view.loops());
        this.reflection = new Reflection(view.loops());
        this.slots = new SlotReader(this, view.loops());
        this.lighting = new Lighting(view, surfaceWeights);
    }

    // region colour: The stages, in order
    void shade(Watcher watcher) {
        Material material = batch.surface().material();
        interpolate(material, watcher);
        sum.fill(Rgb.BLACK, batch.count);
        if (material.techniques().shading() == Techniques.Rate.VERTEX && pointsEye == null) {
            addCorners(watcher);
        } else {
            bendNormal(material, watcher);
            light(material, watcher);
            if (material.hasVertexColors()) {
                weights(options.colorInterpolation()).vertexColors(batch, slots.colors);
                add("vertex colour", slots.colors, null, watcher);
            }
            addSlot(Slot.RADIANCE, null, watcher);
            addSlot(Slot.DIFFUSE, lighting.diffuseLight, watcher);
            addSlot(Slot.SPECULAR, lighting.specularLight, watcher);
            addEnvironment(material, watcher);
            applyUnits(material, watcher);
        }
        findOpacity(material, watcher);
        view.loops().encode(sum, options.colorSpace(), colors, batch.count);
    }
    // endregion

    /** For the alpha test, which comes before shading. */
    void shadeOpacityOnly() {
        interpolate(batch.surface().material(), Watcher.NOBODY);
        findOpacity(batch.surface().material(), Watcher.NOBODY);
    }

    /** A point, by the weights of its triangle's second and third corners. It has no size, so textures are read from level 0. */
    Rgb shadePoint(int triangle, double b, double c, Vec3 eye) {
        takePoint(triangle, b, c, eye);
        shade(Watcher.NOBODY);
        return sum.get(0);
    }

    float opacityAt(int triangle, double b, double c) {
        takePoint(triangle, b, c, Vec3.ZERO);
        shadeOpacityOnly();
        return opacity[0];
    }

    private void takePoint(int triangle, double b, double c, Vec3 eye) {
        batch.setOne(0, 0, triangle);
        batch.holdsPixels = false;
        surfaceWeights.setPoint(b, c);
        screenWeights.setPoint(b, c);
        pointsEye = eye;
    }

    /** Fills the columns that the material had no need of, for the probe and the overlays. */
    void interpolateEverything() {
        screenWeights.compute(batch);
        points.interpolate(batch, surfaceWeights);
        findTexCoords();
        points.findEye(view.viewpoint(), batch.count);
    }

    PointShader pointShader() {
        if (pointShader == null) {
            pointShader = new PointShader(view);
        }
        return pointShader;
    }

    /** Fills only the columns that this material will read. */
    private void interpolate(Material material, Watcher watcher) {
        surfaceWeights.findsSlopes = hasSlides || !watcher.equals(Watcher.NOBODY) || material.needsSlopes();
        if (pointsEye == null) {
            surfaceWeights.compute(batch);
            if (options.interpolation() == Interpolation.AFFINE
                    || options.colorInterpolation() == Interpolation.AFFINE) {
                screenWeights.compute(batch);
            }
        }
        if (!material.hasOnly(Slot.RADIANCE) || batch.surface().mapping().isGenerated()) {
            points.interpolate(batch, surfaceWeights);
        }
        if (material.varies()) {
            findTexCoords();
        }
        if (pointsEye != null) {
            points.lookFrom(pointsEye, batch.count);
        } else if (material.has(Slot.SPECULAR)
                || material.has(Slot.ENVIRONMENT)
                || material.techniques().backFaces() == Techniques.BackFaces.LIT) {
            points.findEye(view.viewpoint(), batch.count);
        }
        shadingNormal = points.normal;
    }

    private void findTexCoords() {
        weights(options.interpolation()).texCoords(batch, batch.surface().mesh(), texCoords);
        Mapping mapping = batch.surface().mapping();
        if (mapping.isGenerated() && mapping.perPixel()) {
            pixelMapping.generate(batch, surfaceWeights, points, texCoords);
        }
    }

    private Weights weights(Interpolation kind) {
        return kind == Interpolation.AFFINE ? screenWeights : surfaceWeights;
    }

    private void bendNormal(Material material, Watcher watcher) {
        if (material.has(Slot.NORMAL_MAP)) {
            shadingNormal = normalMapping.bend(batch, points.normal, slots.read(Slot.NORMAL_MAP, texCoords, watcher));
        }
        material.texture(Slot.BUMP_MAP)
                .ifPresent(heights -> shadingNormal = bumpMapping.bend(
                        batch, shadingNormal, heights, texCoords, at -> slots.read(Slot.BUMP_MAP, at, watcher)));
        if (material.techniques().backFaces() == Techniques.BackFaces.LIT) {
            shadingNormal = points.turnedToTheEye(batch, shadingNormal);
        }
    }

    private void light(Material material, Watcher watcher) {
        if (!material.isLit()) {
            return;
        }
        lighting.setShininess(
                material.shininess(),
                material.has(Slot.SHININESS_MAP) ? slots.read(Slot.SHININESS_MAP, texCoords, watcher) : null,
                batch.count);
        if (material.isLitInTangentSpace()) {
            lighting.gather(batch, points, normalMapping.normalInFrame(), normalMapping::carryIn, watcher);
        } else {
            lighting.gather(batch, points, shadingNormal, UnaryOperator.identity(), watcher);
        }
    }

    // region corners: Shading per vertex
    /** Gouraud shading: the whole material is worked out at the three corners only, and their colours are interpolated. */
    private void addCorners(Watcher watcher) {
        for (int corner = 0; corner < 3; corner++) {
            pointShader().corner(batch, corner, slots.colors);
            Weights weights = weights(options.colorInterpolation());
            for (int i = 0; i < batch.count; i++) {
                float weight =
                        corner == 0 ? 1 - weights.b[i] - weights.c[i] : corner == 1 ? weights.b[i] : weights.c[i];
                factor.red[i] = weight;
                factor.green[i] = weight;
                factor.blue[i] = weight;
            }
            add("corner " + "ABC".charAt(corner), slots.colors, factor, watcher);
        }
    }
    // endregion

    private void addEnvironment(Material material, Watcher watcher) {
        if (!material.has(Slot.ENVIRONMENT)) {
            return;
        }
        Techniques.Bounce bounce = material.techniques().bounce();
        reflection.bounce(batch, surfaceWeights, points, shadingNormal, bounce);
        if (bounce.ray() == Techniques.Ray.TRACE && pointsEye == null) {
            pointShader().follow(points, reflection.lookup.ray, batch.count, slots.colors);
        } else {
            boolean isSphereMap = material.texture(Slot.ENVIRONMENT)
                    .filter(texture -> !texture.isCube())
                    .isPresent();
            slots.read(
                    Slot.ENVIRONMENT,
                    isSphereMap
                            ? reflection.lookup.onSphere(view.viewpoint().axes(), batch.count)
                            : reflection.lookup.onCube(batch.count),
                    watcher);
        }
        factor.fill(bounce.tint(), batch.count);
        add(Slot.ENVIRONMENT.word(), slots.colors, bounce.tint().equals(Rgb.WHITE) ? null : factor, watcher);
    }

    private void applyUnits(Material material, Watcher watcher) {
        if (material.startsWhite()) {
            sum.fill(Rgb.WHITE, batch.count);
        }
        for (Slot slot : Slot.UNITS) {
            if (material.has(slot)) {
                Techniques.Unit unit = material.techniques().unit(slot);
                boolean second = unit.uvs() == Techniques.UvSet.SECOND;
                if (second) {
                    weights(options.interpolation())
                            .texCoords(batch, batch.surface().secondUvs(), secondCoords);
                }
                Colors texel = slots.read(slot, second ? secondCoords : texCoords, watcher);
                Rgb before = sum.get(0);
                TextureUnits.apply(unit.mode(), texel, sum, batch.count);
                watcher.combined(() ->
                        new MaterialTrace.Link(slot, unit.mode(), before, texel.get(0), texel.alpha[0], sum.get(0)));
            }
        }
    }

    private void findOpacity(Material material, Watcher watcher) {
        if (material.has(Slot.OPACITY)) {
            Colors read = slots.read(Slot.OPACITY, texCoords, watcher);
            boolean inAlpha = material.texture(Slot.OPACITY)
                    .filter(texture -> texture.mipmaps().hasAlpha())
                    .isPresent();
            System.arraycopy(inAlpha ? read.alpha : read.red, 0, opacity, 0, batch.count);
        }
    }

    private void addSlot(Slot slot, @Nullable Colors light, Watcher watcher) {
        if (batch.surface().material().has(slot)) {
            add(slot.word(), slots.read(slot, texCoords, watcher), light, watcher);
        }
    }

    private void add(String term, Colors color, @Nullable Colors light, Watcher watcher) {
        watcher.adding(term, color, light);
        if (light != null) {
            color.multiply(light, batch.count);
        }
        watcher.added(color);
        sum.add(color, batch.count);
    }
}
