package org.texelscope.figure;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texelscope.render.trace.PixelTrace;
import org.texelscope.support.Numbers;

/** The renderer's fragments along a pixel's row, for figures that plot something across the surface. */
public final class PixelRow {
    private PixelRow() {}

    /** The unbroken run of pixels on the chosen one's object, from left to right. It reaches a share of the picture's height each way, so that a larger window shows the same stretch. */
    public static List<PixelTrace> around(Subject subject, double share) {
        int reach = Numbers.clamp((int) (share * subject.frame().size().height()), 12, 300);
        String object = subject.fragment().surface().object();
        int x = subject.pixel().x();
        int y = subject.pixel().y();
        IntPredicate onObject = column -> Math.abs(column - x) <= reach
                && subject.frame()
                        .surfaceAt(column, y)
                        .filter(surface -> surface.object().equals(object))
                        .isPresent();
        int left = IntStream.iterate(x, onObject, column -> column - 1).min().orElse(x);
        return IntStream.iterate(left, onObject, column -> column + 1)
                .mapToObj(column -> subject.frame().probe(column, y))
                .toList();
    }
}
