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
    private static final int FRAMES_IN_A_RACE = 24;

    private static volatile Loops best = Loops.PLAIN;

    private WarmUp() {}

    static Loops best() {
        return best;
    }

    /** Takes a few seconds. The scene should use every kernel. */
    public static void run(Scene scene) {
        long giveUp = System.nanoTime() + PATIENCE_NANOS;
        while (Simd.isPresent() && System.nanoTime() < giveUp) {
            if (tunedWins(scene)) {
                best = Loops.TUNED;
                return;
            }
        }
    }

    /** Only the best times count, because on a busy computer most frames also wait for another thread. */
    private static boolean tunedWins(Scene scene) {
        long tuned = Long.MAX_VALUE;
        long plain = Long.MAX_VALUE;
        for (int i = 0; i < FRAMES_IN_A_RACE; i++) {
            tuned = Math.min(tuned, time(scene, Loops.TUNED));
            plain = Math.min(plain, time(scene, Loops.PLAIN));
        }
        return tuned < 0.8 * plain;
    }

    private static long time(Scene scene, Loops loops) {
        long start = System.nanoTime();
        new Renderer(1, loops).render(scene, SIZE);
        return System.nanoTime() - start;
    }
}
