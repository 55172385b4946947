package org.texelscope.lesson.view;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.scene.Slot;

/**
 * One card of a pixel's journey.
 *
 * @param slot which sample its figure shows, if it is about one
 * @param swatch the colour that it came to, if it came to one
 */
public record JourneyStage(
        Kind kind,
        String title,
        String summary,
        Figure figure,
        @Nullable Slot slot,
        OptionalInt swatch,
        List<Line> working) {
    /** Which part of the renderer it is. */
    public enum Kind {
        TRIANGLE,
        COORDINATES,
        REFLECTION,
        FOOTPRINT,
        LEVEL,
        TEXELS,
        NORMAL,
        SHADOW,
        LIGHT,
        COLOUR,
        TRUTH
    }

    /** A sentence, and the formula that goes with it with its numbers filled in. Either may be empty. */
    public record Line(String words, String tex) {}
}
