package org.texelscope.render.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.MapShape;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.VertexMapping;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.TrianglePlanes;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.shadow.ShadowTap;
import org.texelscope.render.shadow.ShadowTest;
import org.texelscope.render.trace.Coordinates;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.LightTrace;
import org.texelscope.render.trace.MappingTrace;
import org.texelscope.render.trace.PixelTrace;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.render.trace.ShadowTrace;
import org.texelscope.render.trace.TriangleTrace;
import org.texelscope.scene.Light;
import org.texelscope.scene.Mapping;
import org.texelscope.scene.Options;
import org.texelscope.scene.Overlay;
import org.texelscope.scene.PlacedModel;
import org.texelscope.scene.Slot;
import org.texelscope.scene.Surface;
import org.texelscope.texture.Colors;
import org.texelscope.texture.LevelChoice;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Tap;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** The probe: sends a batch of one through the shader that draws the picture, and keeps its columns. Not thread-safe. */
public final class Tracer {
    private final ProjectedScene view;
    private final Shader shader;
    private final AffineError affineError = new AffineError();
    private final Stretch stretch = new Stretch();
    private final TrianglePlanes planes = new TrianglePlanes();

    public Tracer(ProjectedScene view) {
        this.view = view;
        this.shader = new Shader(view);
    }

    public PixelTrace pixel(int x, int y, int triangle) {
        Options options = view.scene().options();
        if (triangle == DepthBuffer.NO_TRIANGLE) {
            return new PixelTrace(x, y, options.background().packed(), null);
        }
        Fragment fragment = fragment(new Vec2(x + 0.5, y + 0.5), triangle);
        if (options.overlay() != Overlay.NONE) {
            new OverlayStage(view, shader).shadeAndPaint();
        }
        return new PixelTrace(x, y, shader.colors[0], fragment);
    }

    /** Shades any position on screen as part of a triangle, even one beyond the triangle's edges. */
    public Fragment fragment(Vec2 screen, int triangle) {
        shader.batch.clear();
        shader.batch.add((float) screen.x(), (float) screen.y(), triangle);
        Notes notes = new Notes();
        shader.shade(notes);
        shader.interpolateEverything();
        SurfacePoints points = shader.points;
        return new Fragment(
                shader.batch.surface(),
                triangle(triangle),
                coordinates(),
                points.position.get(0),
                points.normal.get(0),
                shader.shadingNormal.get(0),
                shader.batch.surface().material().texture(Slot.BUMP_MAP).isPresent()
                        ? new Vec2(shader.bumpMapping.slopeU[0], shader.bumpMapping.slopeV[0])
                        : Vec2.ZERO,
                points.toEye.get(0),
                List.copyOf(notes.samples),
                List.copyOf(notes.lights),
                List.copyOf(notes.terms),
                shader.sum.get(0),
                shader.colors[0]);
    }

    private TriangleTrace triangle(int number) {
        Batch batch = shader.batch;
        int index = batch.runTriangle[0];
        planes.set(batch.projected(), index);
        List<TriangleTrace.Corner> corners = IntStream.range(0, 3)
                .mapToObj(corner -> {
                    Vector4d projected = planes.corners[corner];
                    Vec2 screen = new Vec2(projected.x, projected.y).times(1 / projected.w);
                    return new TriangleTrace.Corner(batch.surface().mesh().corner(index, corner), screen, projected.w);
                })
                .toList();
        Weights onSurface = shader.surfaceWeights;
        return new TriangleTrace(
                number,
                index,
                corners,
                shader.screenWeights.get(0),
                onSurface.get(0),
                onSurface.oneOverW[0],
                onSurface.w[0],
                planes.depth.at(batch.x[0], batch.y[0]));
    }

    private Coordinates coordinates() {
        affineError.measure(shader);
        stretch.measure(shader);
        Lookups used = shader.texCoords;
        return new Coordinates(
                uv(used),
                perX(used),
                perY(used),
                uv(affineError.affine),
                uv(affineError.correct),
                affineError.texels[0],
                stretch.ratio[0],
                mapping());
    }

    private @Nullable MappingTrace mapping() {
        Surface surface = shader.batch.surface();
        Mapping mapping = surface.mapping();
        if (!mapping.isGenerated()) {
            return null;
        }
        if (mapping.perPixel()) {
            return new MappingTrace(
                    mapping,
                    Stream.ofNullable(shader.pixelMapping.firstHit).toList(),
                    shader.pixelMapping.firstUnwarped);
        }
        // Corners that have since been unfolded or displaced are no longer where their rays started.
        PlacedModel.Recipe recipe = surface.model().recipe();
        boolean hasRays =
                mapping.shape() != MapShape.MESH && recipe.placement().unfold() == 0 && recipe.displacement() == null;
        return new MappingTrace(
                mapping,
                hasRays
                        ? VertexMapping.hits(
                                surface.mesh(),
                                shader.batch.runTriangle[0],
                                surface.model().projector(),
                                mapping.mendsSeams())
                        : List.of(),
                uv(shader.texCoords));
    }

    private static Vec2 uv(Lookups at) {
        return new Vec2(at.u[0], at.v[0]);
    }

    private static Vec2 perX(Lookups at) {
        return new Vec2(at.dudx[0], at.dvdx[0]);
    }

    private static Vec2 perY(Lookups at) {
        return new Vec2(at.dudy[0], at.dvdy[0]);
    }

    /** Copies the first row of each column as its stage finishes. */
    private final class Notes implements Watcher {
        final List<SampleTrace> samples = new ArrayList<>();
        final List<LightTrace> lights = new ArrayList<>();
        final List<Fragment.Term> terms = new ArrayList<>();

        private final List<Tap> taps = new ArrayList<>();
        private final List<ShadowTap> comparisons = new ArrayList<>();
        private Function<Rgb, Fragment.Term> pendingTerm = value -> new Fragment.Term("", value, null, value);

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
            samples.add(new SampleTrace(
                    slot,
                    texture,
                    texture.isCube() ? shader.reflection.ray.get(0) : null,
                    at.face[0],
                    uv(at),
                    new SampleTrace.Step(perX(at).times(texture.width(), texture.height()), levels.lengthX[0]),
                    new SampleTrace.Step(perY(at).times(texture.width(), texture.height()), levels.lengthY[0]),
                    levels.rho[0],
                    levels.width[0],
                    levels.lod[0],
                    levels.fineLevel[0],
                    levels.coarseWeight[0],
                    levels.bilinear[0],
                    levels.probes[0],
                    List.copyOf(taps),
                    result.get(0)));
        }

        @Override
        public void lit(Light light, @Nullable ShadowMap map, Lighting lighting) {
            ShadowTest test = lighting.shadow;
            ShadowTrace shadow = map == null
                    ? null
                    : new ShadowTrace(
                            map,
                            test.face[0],
                            new Vec2(test.inMap.x[0], test.inMap.y[0]),
                            test.inMap.z[0],
                            test.bias[0],
                            List.copyOf(comparisons),
                            test.visibility[0]);
            double highlight = shader.batch.surface().material().has(Slot.SPECULAR) ? lighting.highlight[0] : 0;
            lights.add(new LightTrace(
                    light,
                    lighting.toLight.get(0),
                    lighting.facing[0],
                    highlight,
                    lighting.attenuation[0],
                    lighting.diffuse[0],
                    shadow));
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
}
