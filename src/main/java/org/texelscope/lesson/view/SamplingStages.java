package org.texelscope.lesson.view;

import static org.texelscope.lesson.view.JourneyStage.line;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.texelscope.figure.Texts;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.support.Decimals;
import org.texelscope.support.Words;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Packed;
import org.texelscope.texture.Sampling;

/** The journey's cards for reading a texture. */
final class SamplingStages {
    private static final int MOST_TAPS_LISTED = 16;

    private SamplingStages() {}

    static JourneyStage footprint(SampleTrace sample) {
        return JourneyStage.of(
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

    static JourneyStage level(SampleTrace sample) {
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
        return JourneyStage.of(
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

    static JourneyStage texels(String title, SampleTrace sample) {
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
        return new JourneyStage(
                JourneyStage.Kind.TEXELS,
                title,
                summary,
                sample.usedEwa() || sample.probes() > 1 ? Figure.KERNEL : Figure.TEXELS,
                sample.slot(),
                OptionalInt.empty(),
                List.copyOf(lines));
    }
}
