package org.texelscope.render.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.shadow.ShadowTrace;
import org.texelscope.render.shadow.map.ShadowMap;
import org.texelscope.render.shadow.map.ShadowTap;
import org.texelscope.render.trace.BounceTrace;
import org.texelscope.render.trace.FormulaTrace;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.LightTrace;
import org.texelscope.render.trace.MaterialTrace;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.render.trace.SlideTrace;
import org.texelscope.scene.Light;
import org.texelscope.scene.Material;
import org.texelscope.scene.Slot;
import org.texelscope.scene.Techniques;
import org.texelscope.texture.Colors;
import org.texelscope.texture.LevelChoice;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Tap;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** Copies the first row of each of a shader's columns as its stage finishes. */
final class Notes implements Watcher {
    final List<SampleTrace> samples = new ArrayList<>();
    final List<LightTrace> lights = new ArrayList<>();
    final List<Fragment.Term> terms = new ArrayList<>();

    private final Shader shader;
    private final List<FormulaTrace> formulas = new ArrayList<>();
    private final List<MaterialTrace.Link> chain = new ArrayList<>();
    private final List<Tap> taps = new ArrayList<>();
    private final List<ShadowTap> comparisons = new ArrayList<>();
    private Function<Rgb, Fragment.Term> pendingTerm = value -> new Fragment.Term("", value, null, value);

    Notes(Shader shader) {
        this.shader = shader;
    }

    MaterialTrace material() {
        Material material = shader.batch.surface().material();
        boolean perPixel = material.techniques().shading() == Techniques.Rate.PIXEL;
        boolean traced = material.techniques().bounce().ray() == Techniques.Ray.TRACE;
        return new MaterialTrace(
                List.copyOf(formulas),
                List.copyOf(chain),
                material.has(Slot.OPACITY) ? shader.opacity[0] : 1,
                perPixel && material.isLit() ? shader.lighting.shininess[0] : material.shininess(),
                perPixel && material.has(Slot.NORMAL_MAP)
                        ? Optional.of(shader.normalMapping.first())
                        : Optional.empty(),
                perPixel && material.texture(Slot.BUMP_MAP).isPresent()
                        ? Optional.of(shader.bumpMapping.first(shader.batch))
                        : Optional.empty(),
                perPixel && material.has(Slot.ENVIRONMENT)
                        ? Optional.of(new BounceTrace(
                                material.techniques().bounce(),
                                shader.reflection.lookup.ray.get(0),
                                traced ? shader.pointShader().firstHit : Optional.empty()))
                        : Optional.empty());
    }

    /** The texels are those heard since {@link #tapsOf}. */
    SampleTrace sample(Slot slot, Texture texture, @Nullable Vec3 ray, Lookups at, LevelChoice levels, Colors result) {
        return new SampleTrace(
                slot,
                texture,
                ray,
                texture.isCube() ? at.face[0] : 0,
                at.uv(0),
                new SampleTrace.Step(at.perX(0).times(texture.width(), texture.height()), levels.lengthX[0]),
                new SampleTrace.Step(at.perY(0).times(texture.width(), texture.height()), levels.lengthY[0]),
                levels.rho[0],
                levels.width[0],
                levels.lod[0],
                levels.fineLevel[0],
                levels.coarseWeight[0],
                levels.bilinear[0],
                levels.probes[0],
                List.copyOf(taps),
                result.get(0));
    }

    @Override
    public TapListener tapsOf(Texture texture) {
        taps.clear();
        return (i, tap) -> taps.add(tap);
    }

    @Override
    public ShadowTap.Listener comparisonsWith(ShadowMap map) {
        comparisons.clear();
        return (i, face, tap) -> comparisons.add(tap);
    }

    @Override
    public void sampled(Slot slot, Texture texture, Lookups at, LevelChoice levels, Colors result) {
        samples.add(sample(
                slot,
                texture,
                slot == Slot.ENVIRONMENT
                        ? shader.reflection.lookup.ray.get(0)
                        : texture.isCube() ? shader.slots.given.ray.get(0) : null,
                at,
                levels,
                result));
    }

    @Override
    public void computed(Supplier<FormulaTrace> trace) {
        formulas.add(trace.get());
    }

    @Override
    public void combined(Supplier<MaterialTrace.Link> link) {
        chain.add(link.get());
    }

    @Override
    public void lit(Light light, Lighting lighting) {
        ShadowTrace shadow = lighting.shadow.first(shader.batch, shader.points, comparisons);
        SlideProjection projection = lighting.slides;
        Light.Slide slide = lighting.slide;
        SlideTrace slideTrace = slide == null
                ? null
                : new SlideTrace(
                        light,
                        slide.beam(),
                        projection.q[0],
                        sample(
                                Slot.RADIANCE,
                                slide.texture(),
                                null,
                                projection.at,
                                projection.sampler.levels(),
                                projection.colors));
        boolean shiny = shader.batch.surface().material().has(Slot.SPECULAR);
        lights.add(new LightTrace(
                light,
                lighting.toLight.get(0),
                lighting.asLit.get(0),
                lighting.facing[0],
                shiny ? lighting.alignment[0] : 0,
                shiny ? lighting.highlight[0] : 0,
                lighting.attenuation[0],
                lighting.diffuse[0],
                shadow,
                slideTrace));
    }

    @Override
    public void adding(String term, Colors color, @Nullable Colors light) {
        Rgb own = color.get(0);
        Rgb lightOnIt = light == null ? null : light.get(0);
        pendingTerm = value -> new Fragment.Term(term, own, lightOnIt, value);
    }

    @Override
    public void added(Colors value) {
        terms.add(pendingTerm.apply(value.get(0)));
    }
}
