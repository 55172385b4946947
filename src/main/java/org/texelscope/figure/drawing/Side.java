package org.texelscope.figure.drawing;

import org.texelscope.geometry.Vec2;

/** Directions in a drawing, for saying where a label should go. */
public final class Side {
    public static final Vec2 ABOVE = new Vec2(0, -1);
    public static final Vec2 BELOW = new Vec2(0, 1);
    public static final Vec2 LEFT = new Vec2(-1, 0);
    public static final Vec2 RIGHT = new Vec2(1, 0);

    private Side() {}
}
