package org.texelscope.figure.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.trace.TexelAddress;

/**
 * A finished drawing.
 *
 * @param drag what a drag by some distance means, if it starts on no handle
 * @param description what it shows, in words, for screen readers
 * @param isPlaceholder it has nothing to show, and its description says why
 */
public record Drawing(
        Sheet sheet,
        List<Mark> marks,
        List<Handle> handles,
        Optional<Function<Vec2, Edit>> drag,
        List<TexelArea> texelAreas,
        String description,
        boolean isPlaceholder) {
    public Optional<Handle> handleAt(Vec2 point) {
        return handles.stream()
                .filter(handle -> handle.at().distance(point) <= Handle.REACH)
                .min(Comparator.comparingDouble(handle -> handle.at().distance(point)));
    }

    /** What a press at a point takes hold of. */
    public Optional<Handle> grab(Vec2 point) {
        return handleAt(point)
                .or(() -> drag.map(moveBy -> new Handle("view", point, to -> moveBy.apply(to.minus(point)))));
    }

    /** Areas drawn later lie on top. */
    public Optional<TexelAddress> texelAt(Vec2 point) {
        return texelAreas.stream()
                .filter(area -> area.rect().contains(point))
                .reduce((under, over) -> over)
                .flatMap(area -> area.texelAt().apply(point));
    }

    /** Every mark of one kind, clipped ones included. */
    public <M extends Mark> List<M> all(Class<M> kind) {
        return flatten(marks).filter(kind::isInstance).map(kind::cast).toList();
    }

    private static Stream<Mark> flatten(List<Mark> marks) {
        return marks.stream()
                .flatMap(mark -> mark instanceof Mark.Clipped clipped ? flatten(clipped.marks()) : Stream.of(mark));
    }
}
