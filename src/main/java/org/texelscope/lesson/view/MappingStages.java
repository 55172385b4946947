package org.texelscope.lesson.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.texelscope.figure.Texts;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.geometry.MapShape;
import org.texelscope.geometry.Projector;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.MappingTrace;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.scene.Mapping;
import org.texelscope.support.Words;
import org.texelscope.texture.Sampling;
import org.texelscope.texture.Tap;
import org.texelscope.texture.Wrap;

/** The journey's cards for coordinates that were generated or wrapped. */
final class MappingStages {
    private static final List<String> FACE_NAMES = List.of("+x", "−x", "+y", "−y", "+z", "−z");

    private MappingStages() {}

    static JourneyStage mapping(Fragment fragment, MappingTrace trace) {
        Mapping mapping = trace.mapping();
        List<JourneyStage.Line> lines = new ArrayList<>();
        String shape = Words.of(mapping.shape());
        if (mapping.shape() != MapShape.MESH) {
            String ray =
                    switch (mapping.ray()) {
                        case SHAPE_NORMAL -> "along the " + shape + "'s normal";
                        case OBJECT_NORMAL -> "along the object's normal";
                        case CENTRE -> "away from the centre";
                    };
            lines.add(new JourneyStage.Line(
                    (mapping.perPixel() ? "A ray from the point, " : "A ray from each corner, ") + ray + ", meets the "
                            + shape + ".",
                    ""));
        }
        Projector projector = fragment.surface().model().projector();
        for (Projector.Hit hit : trace.hits()) {
            lines.add(new JourneyStage.Line(
                    mapping.shape() == MapShape.BOX ? "On its face " + FACE_NAMES.get(hit.face()) + ":" : "",
                    Tex.of(projector.toShape(hit.onShape())) + " \\to " + Tex.of(hit.uv(), 3)));
        }
        if (mapping.isWarped()) {
            lines.add(new JourneyStage.Line(
                    "The warp " + mapping.warp() + " is applied at each " + (mapping.perPixel() ? "pixel." : "vertex."),
                    mapping.perPixel()
                            ? Tex.of(trace.unwarped(), 3) + " \\to "
                                    + Tex.of(fragment.coordinates().uv(), 3)
                            : ""));
        }
        Vec2 uv = fragment.coordinates().uv();
        String summary = mapping.perPixel() ? Texts.number(uv.x(), 3) + ", " + Texts.number(uv.y(), 3) : "per vertex";
        return JourneyStage.of(
                JourneyStage.Kind.MAPPING,
                mapping.shape() == MapShape.MESH ? "Warp" : "Mapping",
                summary,
                trace.hits().isEmpty() ? Figure.UV_MAP : Figure.MAP_SHAPE,
                lines);
    }

    static JourneyStage wrap(SampleTrace sample) {
        Sampling sampling = sample.texture().sampling();
        Tap tap = sample.heaviestTap();
        IntFunction<String> index = wrapped -> wrapped == Wrap.BORDER ? "\\text{border}" : String.valueOf(wrapped);
        return JourneyStage.of(
                JourneyStage.Kind.WRAP,
                "Wrap",
                tap.isBorder() ? "border" : tap.x() + ", " + tap.y(),
                Figure.WRAP_PLOTS,
                List.of(
                        new JourneyStage.Line(
                                "Level " + tap.level() + " is "
                                        + Texts.size(sample.texture().level(tap.level()))
                                        + ". For the texel with the most weight, " + Words.of(sampling.wrapS())
                                        + " gives the column:",
                                tap.askedX() + " \\to " + index.apply(tap.x())),
                        new JourneyStage.Line(
                                "And " + Words.of(sampling.wrapT()) + " gives the row:",
                                tap.askedY() + " \\to " + index.apply(tap.y()))));
    }
}
