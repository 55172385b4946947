package org.texelscope.lesson.view;

import static org.texelscope.lesson.view.JourneyStage.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.texelscope.figure.Texts;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.figure.shadow.Verdict;
import org.texelscope.render.shadow.ShadowTap;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.LightTrace;
import org.texelscope.render.trace.ShadowTrace;
import org.texelscope.scene.Slot;
import org.texelscope.support.Decimals;

/** The journey's cards for shadows and lights. */
final class ShadingStages {
    private ShadingStages() {}

    static JourneyStage shadows(List<ShadowTrace> shadows) {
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
        return JourneyStage.of(
                JourneyStage.Kind.SHADOW,
                "Shadow",
                shadows.stream().map(Verdict::of).collect(Collectors.joining(", ")),
                Figure.SHADOW_SECTION,
                lines);
    }

    static JourneyStage light(Fragment fragment) {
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
                                + Decimals.brief(fragment.material().shininess(), 1) + "} = "
                                + Tex.of(light.highlight())));
            }
        }
        return JourneyStage.of(
                JourneyStage.Kind.LIGHT,
                "Light",
                "n·l = " + Texts.number(fragment.lights().get(0).facing()),
                Figure.LIGHTING,
                lines);
    }
}
