package org.texelscope.figure.drawing;

import java.util.Optional;
import java.util.function.Function;
import org.texelscope.geometry.Vec2;

/** Something that can be dragged, and what moving it to a point of the drawing means; and what clicking it does, if anything. */
public record Handle(String name, Vec2 at, Function<Vec2, Edit> moveTo, Optional<Edit> press) {
    public Handle(String name, Vec2 at, Function<Vec2, Edit> moveTo) {
        this(name, at, moveTo, Optional.empty());
    }

    public static final double REACH = 16;
}
