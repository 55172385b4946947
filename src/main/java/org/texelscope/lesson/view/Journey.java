package org.texelscope.lesson.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texelscope.figure.Texts;
import org.texelscope.figure.canvas.View;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.figure.shadow.Verdict;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.shadow.ShadowTap;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.LightTrace;
import org.texelscope.render.trace.MappingTrace;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.render.trace.ShadowTrace;
import org.texelscope.render.trace.TriangleTrace;
import org.texelscope.scene.Interpolation;
import org.texelscope.scene.Options;
import org.texelscope.scene.Overlay;
import org.texelscope.scene.Slot;
import org.texelscope.support.Decimals;
import org.texelscope.support.Words;
import org.texelscope.texture.CubeFace;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Packed;
import org.texelscope.texture.Sampling;

/** Tells a pixel's trace as a worked example: one stage for each part of the renderer that ran. */
public final class Journey {
    /** The title of the stage that every journey ends with. */
    public static final String LAST_STAGE = "Colour";

    private static final int MOST_TAPS_LISTED = 16;

    private final View view;
    private final List<JourneyStage> stages = new ArrayList<>();

    private Journey(View view) {
        this.view = view;
    }

    public static List<JourneyStage> of(View view) {
        Journey journey = new Journey(view);
        Fragment fragment = view.pixel().fragment();
        if (view.isTruth()) {
            journey.truth();
        } else if (fragment == null) {
            journey.background();
        } else {
            journey.through(fragment);
        }
        return List.copyOf(journey.stages);
    }

    private void through(Fragment fragment) {
        triangle(fragment);
        if (fragment.samples().stream().anyMatch(sample -> !sample.texture().isCube())) {
            findCoordinates(fragment);
        }
        for (SampleTrace sample : fragment.samples()) {
            boolean main = fragment.sample().orElseThrow().equals(sample);
            if (sample.slot() == Slot.BUMP_MAP && !main) {
                continue;
            }
            if (sample.direction() != null) {
                reflection(fragment, sample, sample.direction());
            }
            if (main) {
                footprint(sample);
                level(sample);
            }
            if (main && sample.wrapped()) {
                stages.add(MappingStages.wrap(sample));
            }
            texels(main ? "Texels" : Words.capitalized(sample.slot().word().replace('-', ' ')), sample);
        }
        fragment.sample(Slot.NORMAL_MAP).ifPresent(sample -> normal(fragment, sample));
        fragment.sample(Slot.BUMP_MAP).ifPresent(sample -> stages.add(MappingStages.bump(fragment)));
        fragment.shadow().ifPresent(first -> shadows(fragment.shadows()));
        if (!fragment.lights().isEmpty()) {
            light(fragment);
        }
        color(fragment);
    }

    private void triangle(Fragment fragment) {
        TriangleTrace triangle = fragment.triangle();
        String object = fragment.surface().object();
        add(
                JourneyStage.Kind.TRIANGLE,
                "Triangle",
                object,
                Figure.TRIANGLE,
                List.of(
                        line(
                                "Triangle " + triangle.index() + " of " + object
                                        + " is the nearest that covers this pixel's centre."
                                        + (fragment.surface().material().has(Slot.DISPLACEMENT_MAP)
                                                ? " A displacement map moved its corners."
                                                : ""),
                                "\\text{depth} = " + Tex.of(triangle.depth(), 4)),
                        line(
                                "Its corners' weights on screen, and their w:",
                                "(\\alpha, \\beta, \\gamma) = " + Tex.of(triangle.screenWeights())),
                        line("", "(w_A, w_B, w_C) = " + Tex.of(triangle.atCorners(TriangleTrace.Corner::w)))));
    }

    /** Vertices are mapped before interpolation and pixels after it. A shape at each pixel needs none. */
    private void findCoordinates(Fragment fragment) {
        MappingTrace generated = fragment.coordinates().mapping();
        if (generated != null && !generated.mapping().perPixel()) {
            stages.add(MappingStages.mapping(fragment, generated));
        }
        if (generated == null
                || !generated.mapping().perPixel()
                || generated.hits().isEmpty()) {
            coordinates(fragment);
        }
        if (generated != null && generated.mapping().perPixel()) {
            stages.add(MappingStages.mapping(fragment, generated));
        }
    }

    private void coordinates(Fragment fragment) {
        TriangleTrace triangle = fragment.triangle();
        Vec2 uv = fragment.coordinates().unwarped();
        boolean affine = view.frame().scene().options().interpolation() == Interpolation.AFFINE;
        double[] weights = (affine ? triangle.screenWeights() : triangle.surfaceWeights()).toArray();
        Function<ToDoubleFunction<Vec2>, String> sum = part -> IntStream.range(0, 3)
                .mapToObj(i -> Tex.of(weights[i]) + " \\cdot "
                        + Decimals.brief(
                                part.applyAsDouble(
                                        triangle.corners().get(i).vertex().uv()),
                                2))
                .collect(Collectors.joining(" + "));
        add(
                JourneyStage.Kind.COORDINATES,
                "Coordinates",
                Texts.number(uv.x(), 3) + ", " + Texts.number(uv.y(), 3),
                Figure.UV_MAP,
                List.of(
                        affine
                                ? line("Affine: the screen weights blend the corners' coordinates as they are.", "")
                                : line(
                                        "Each screen weight is divided by its corner's w, and all are scaled to total 1.",
                                        "\\left(\\frac{\\alpha}{w_A}, \\frac{\\beta}{w_B}, \\frac{\\gamma}{w_C}\\right) \\cdot "
                                                + Tex.of(triangle.w()) + " = " + Tex.of(triangle.surfaceWeights())),
                        line("", "u = " + sum.apply(Vec2::x) + " = " + Tex.of(uv.x(), 3)),
                        line("", "v = " + sum.apply(Vec2::y) + " = " + Tex.of(uv.y(), 3))));
    }

    private void reflection(Fragment fragment, SampleTrace sample, Vec3 ray) {
        String face = CubeFace.of(sample.face()).label();
        add(
                JourneyStage.Kind.REFLECTION,
                "Reflection",
                "face " + face,
                Figure.CUBE_FACES,
                List.of(
                        line(
                                "The view ray bounces off the normal " + Texts.triple(fragment.shadingNormal()) + ".",
                                "r = 2 (n \\cdot e) n - e = " + Tex.of(ray)),
                        line(
                                "Its largest component picks face " + face + ", and divides the other two.",
                                "(s, t) = " + Tex.of(sample.uv(), 3))));
    }

    private void footprint(SampleTrace sample) {
        add(
                JourneyStage.Kind.FOOTPRINT,
                "Footprint",
                Texts.number(sample.right().length()) + " × "
                        + Texts.number(sample.down().length()),
                Figure.FOOTPRINT,
                List.of(
                        line(
                                "A step of one pixel crosses this many texels of the "
                                        + Texts.size(sample.texture().level(0)) + " image.",
                                step(Ink.RIGHT, "right", sample.right())),
                        line("", step(Ink.DOWN, "down", sample.down()))));
    }

    private static String step(Ink ink, String name, SampleTrace.Step step) {
        return Tex.inked(ink, "\\text{" + name + "}") + " = \\|" + Tex.of(step.texels(), 2) + "\\| = "
                + Tex.inked(ink, Tex.of(step.length()));
    }

    private void level(SampleTrace sample) {
        Sampling sampling = sample.texture().sampling();
        String argument = sample.texture().usesEwa()
                ? " " + Tex.of(sample.width())
                : sample.probes() == 1 ? " \\rho" : "(\\rho / " + sample.probes() + ")";
        String bias = sampling.lodBias() == 0
                ? ""
                : (sampling.lodBias() > 0 ? " + " : " - ") + Tex.of(Math.abs(sampling.lodBias()));
        String read = sample.levelsRead().stream()
                .map(level -> "level " + level
                        + (sample.blend() > 0 ? " at " + Decimals.percent(sample.weightOf(level)) : ""))
                .collect(Collectors.joining(" and "));
        String rule = sample.isMinified()
                ? "Above 0 the texture is minified, and " + Words.of(sampling.min())
                : "At 0 or below the texture is magnified, and " + Words.of(sampling.mag());
        add(
                JourneyStage.Kind.LEVEL,
                "Level",
                "λ = " + Texts.number(sample.lod()),
                Figure.MIP_LEVELS,
                List.of(
                        line(
                                "",
                                "\\rho = \\max("
                                        + Tex.inked(
                                                Ink.RIGHT, Tex.of(sample.right().length())) + ", "
                                        + Tex.inked(
                                                Ink.DOWN, Tex.of(sample.down().length())) + ") = "
                                        + Tex.of(sample.rho())),
                        line(
                                sample.texture().usesEwa()
                                        ? "EWA goes by the ellipse's short axis."
                                        : sample.probes() > 1 ? sample.probes() + " probes share that length." : "",
                                "\\lambda = \\log_2" + argument + bias + " = " + Tex.of(sample.lod())),
                        line(rule + " reads " + read + ".", "")));
    }

    private void texels(String title, SampleTrace sample) {
        List<JourneyStage.Line> lines = new ArrayList<>();
        lines.add(line(
                (sample.usedEwa()
                                ? "EWA"
                                : sample.probes() > 1 ? "Anisotropic" : sample.bilinear() ? "Bilinear" : "Nearest")
                        + " filtering of " + sample.texture().name() + " reads:",
                ""));
        sample.taps().stream()
                .limit(MOST_TAPS_LISTED)
                .map(tap -> line(
                        Texts.number(tap.weight(), 3) + " × (" + Packed.text(tap.color()) + ")  "
                                + (tap.isBorder()
                                        ? "the border"
                                        : "level " + tap.level() + ", texel (" + tap.x() + ", " + tap.y() + ")"),
                        ""))
                .forEach(lines::add);
        if (sample.taps().size() > MOST_TAPS_LISTED) {
            lines.add(line("… and " + (sample.taps().size() - MOST_TAPS_LISTED) + " more.", ""));
        }
        lines.add(line(
                sample.texture().encoding() == Encoding.SRGB ? "Each is decoded from sRGB before it is weighed." : "",
                "\\text{sum} = " + Tex.of(sample.color())));
        String summary =
                sample.taps().size() == 1 ? "1, nearest" : sample.taps().size() + ", weighted";
        stages.add(new JourneyStage(
                JourneyStage.Kind.TEXELS,
                title,
                summary,
                sample.usedEwa() || sample.probes() > 1 ? Figure.KERNEL : Figure.TEXELS,
                sample.slot(),
                OptionalInt.empty(),
                List.copyOf(lines)));
    }

    private void normal(Fragment fragment, SampleTrace sample) {
        Vec3 bent = fragment.shadingNormal();
        add(
                JourneyStage.Kind.NORMAL,
                "Normal",
                Texts.triple(bent).replaceAll("[()]", ""),
                Figure.LIGHTING,
                List.of(
                        line(
                                "The texel, stretched to −1…1, gives amounts of +u, +v and the mesh's normal.",
                                "c = " + Tex.of(sample.color())),
                        line("", "n' \\propto (2c_r - 1)\\,t + (2c_g - 1)\\,b + (2c_b - 1)\\,n"),
                        line("", "n' = " + Tex.of(bent))));
    }

    private void shadows(List<ShadowTrace> shadows) {
        List<JourneyStage.Line> lines = new ArrayList<>();
        for (ShadowTrace shadow : shadows) {
            ShadowTap tap = shadow.centre();
            String where = "In the map of " + shadow.map().light().name() + ", the point falls ";
            lines.add(
                    !tap.inMap()
                            ? line(where + "outside every texel, so it counts as lit.", "")
                            : line(
                                    where + "in texel (" + tap.x() + ", " + tap.y()
                                            + "). Its depth, less the bias, against the stored depth:",
                                    Tex.inked(Ink.PIXEL, Tex.of(shadow.depth(), 4)) + " - " + Tex.of(shadow.bias(), 4)
                                            + (tap.lit() ? " \\le " : " > ")
                                            + Tex.inked(Ink.TEXEL, Tex.of(tap.stored(), 4))));
            String count = shadow.taps().size() == 1
                    ? ""
                    : "Of " + shadow.taps().size() + " such comparisons, "
                            + shadow.taps().stream().filter(ShadowTap::lit).count() + " pass.";
            lines.add(line(count, "\\text{visibility} = " + Decimals.brief(shadow.visibility(), 2)));
        }
        add(
                JourneyStage.Kind.SHADOW,
                "Shadow",
                shadows.stream().map(Verdict::of).collect(Collectors.joining(", ")),
                Figure.SHADOW_SECTION,
                lines);
    }

    private void light(Fragment fragment) {
        List<JourneyStage.Line> lines = new ArrayList<>();
        for (LightTrace light : fragment.lights()) {
            String factors = (light.attenuation() < 1 ? " \\cdot " + Tex.of(light.attenuation()) : "")
                    + (light.shadow() == null
                            ? ""
                            : " \\cdot " + Tex.of(light.shadow().visibility()));
            String names = (light.attenuation() < 1 ? ", times fall-off" : "")
                    + (light.shadow() == null ? "" : ", times visibility");
            lines.add(line(
                    "How squarely the surface faces " + light.light().name() + names + ":",
                    "\\max(0, n \\cdot l) = " + Tex.of(light.facing())
                            + (factors.isEmpty()
                                    ? ""
                                    : ", \\quad " + Tex.of(light.facing()) + factors + " = "
                                            + Tex.of(light.diffuse()))));
            if (fragment.surface().material().has(Slot.SPECULAR)) {
                lines.add(line(
                        "Its highlight:",
                        "(n \\cdot h)^{"
                                + Decimals.brief(fragment.surface().material().shininess(), 1) + "} = "
                                + Tex.of(light.highlight())));
            }
        }
        add(
                JourneyStage.Kind.LIGHT,
                "Light",
                "n·l = " + Texts.number(fragment.lights().get(0).facing()),
                Figure.LIGHTING,
                lines);
    }

    private void color(Fragment fragment) {
        Options options = view.frame().scene().options();
        List<JourneyStage.Line> lines = new ArrayList<>();
        for (Fragment.Term term : fragment.terms()) {
            String light = term.name().equals(Slot.DIFFUSE.word())
                    ? " × (ambient " + Texts.number(options.ambient()) + " + lights)"
                    : " × highlights";
            lines.add(
                    term.light() == null
                            ? line(Words.capitalized(term.name()) + ":", Tex.of(term.value()))
                            : line(
                                    Words.capitalized(term.name()) + light + ":",
                                    Tex.of(term.color()) + " \\times " + Tex.of(term.light())));
        }
        lines.add(line(
                options.colorSpace() == Encoding.SRGB ? "The total, encoded as sRGB:" : "The total, times 255:",
                Tex.of(fragment.sum()) + " \\to (" + Packed.text(fragment.shaded()) + ")"));
        if (options.overlay() != Overlay.NONE) {
            lines.add(line(
                    "The " + Words.of(options.overlay()) + " overlay then paints it " + Packed.text(view.color()) + ".",
                    ""));
        }
        finish(Figure.COLOR, lines);
    }

    private void background() {
        add(
                JourneyStage.Kind.TRIANGLE,
                "Triangle",
                "none",
                Figure.TRIANGLE,
                List.of(line("No triangle covers this pixel's centre.", "")));
        finish(Figure.COLOR, List.of(line("The background colour is written as it is.", "")));
    }

    private void truth() {
        add(
                JourneyStage.Kind.TRUTH,
                "Texels",
                view.truthSamples() + " samples",
                Figure.SAMPLES,
                List.of(line(
                        "The truth shades 16×16 points inside the pixel, each read bilinearly from level 0.", "")));
        finish(
                Figure.SAMPLES,
                List.of(line("The pixel is the plain average of its " + view.truthSamples() + " samples.", "")));
    }

    private void add(
            JourneyStage.Kind kind, String title, String summary, Figure figure, List<JourneyStage.Line> working) {
        stages.add(JourneyStage.of(kind, title, summary, figure, working));
    }

    private void finish(Figure figure, List<JourneyStage.Line> working) {
        stages.add(new JourneyStage(
                JourneyStage.Kind.COLOUR,
                LAST_STAGE,
                Packed.text(view.color()),
                figure,
                null,
                OptionalInt.of(view.color()),
                List.copyOf(working)));
    }

    private static JourneyStage.Line line(String words, String tex) {
        return new JourneyStage.Line(words, tex);
    }
}
