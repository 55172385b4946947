package org.texelscope.figure.drawing;

import java.util.function.Function;
import org.texelscope.geometry.Vec2;

/** Something that can be dragged, and what moving it to a point of the drawing means. */
public record Handle(String name, Vec2 at, Function<Vec2, Edit> moveTo) {
    public static final double REACH = 16;
}
