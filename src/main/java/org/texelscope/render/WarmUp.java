package org.texelscope.render;

import java.util.concurrent.TimeUnit;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Size;
import org.texelscope.scene.Scene;
import org.texelscope.simd.Simd;

/**
 * The Vector API is a hundred times slower than plain loops until the JIT has compiled it. So the tuned code is first run here, out of
 * sight, and renderers take it up only once it has proved quicker on this computer.
 */
public final class WarmUp {
    private static final Size SIZE = new Size(64, 32);
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final int WINS_IN_A_ROW = 12;

    private static volatile Loops best = Loops.PLAIN;

    private WarmUp() {}

    static Loops best() {
        return best;
    }

    /** Takes a second or two. The scene should use every kernel. */
    public static void run(Scene scene) {
        if (!Simd.isPresent()) {
            return;
        }
        long giveUp = System.nanoTime() + PATIENCE_NANOS;
        int wins = 0;
        while (wins < WINS_IN_A_ROW && System.nanoTime() < giveUp) {
            wins = time(scene, Loops.TUNED) < 0.8 * time(scene, Loops.PLAIN) ? wins + 1 : 0;
        }
        best = wins == WINS_IN_A_ROW ? Loops.TUNED : Loops.PLAIN;
    }

    private static long time(Scene scene, Loops loops) {
        long start = System.nanoTime();
        new Renderer(1, loops).render(scene, SIZE);
        return System.nanoTime() - start;
    }
}
