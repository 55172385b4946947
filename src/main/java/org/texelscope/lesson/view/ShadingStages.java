package org.texelscope.lesson.view;

import static org.texelscope.lesson.view.JourneyStage.line;

import java.util.ArrayList;
import java.util.List;
import org.texelscope.figure.Texts;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.LightTrace;
import org.texelscope.scene.Slot;
import org.texelscope.support.Decimals;

/** The journey's card for lights. */
final class ShadingStages {
    private ShadingStages() {}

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
