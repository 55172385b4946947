package org.texelscope.render.trace;

import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Vec2;

/** Why a pixel has its colour. There is no fragment where the background shows. */
public record PixelTrace(int x, int y, int color, @Nullable Fragment fragment) {
    public Vec2 centre() {
        return new Vec2(x + 0.5, y + 0.5);
    }
}
