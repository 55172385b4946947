package org.texelscope.render.shadow.ray;

import java.util.function.Supplier;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.shadow.ScreenShadow;
import org.texelscope.render.shadow.Seen;

/** Counts, for each pixel, the rays that reach the light. More can be added later, so a soft shadow can be shown as it grows. */
public final class RayShadow implements ScreenShadow {
    private final Supplier<ShadowRays> senders;
    private final Seen seen;
    private final char[] open;
    private final int sentBefore;
    private final int sent;

    public RayShadow(Supplier<ShadowRays> senders, Seen seen, int rays) {
        this(senders, seen, new char[seen.size().pixels()], 0, rays);
    }

    private RayShadow(Supplier<ShadowRays> senders, Seen seen, char[] open, int sentBefore, int sent) {
        this.senders = senders;
        this.seen = seen;
        this.open = open;
        this.sentBefore = sentBefore;
        this.sent = sent;
    }

    /** Starts from these counts, and goes on to a larger total when it is marked. */
    public RayShadow continuedTo(int rays) {
        return new RayShadow(senders, seen, open.clone(), sent, rays);
    }

    @Override
    public void mark(int top, int bottom) {
        ShadowRays rays = senders.get();
        Seen.Points points = seen.new Points();
        int width = seen.size().width();
        for (int y = top; y < bottom; y++) {
            for (int x = 0; x < width; x++) {
                if (seen.nearest().triangle(x, y) != DepthBuffer.NO_TRIANGLE) {
                    open[y * width + x] += (char) rays.countOpen(points.at(x, y), sentBefore, sent);
                }
            }
        }
    }

    @Override
    public float visibility(int x, int y) {
        return (float) open[y * seen.size().width() + x] / sent;
    }

    @Override
    public RayTrace explain(int x, int y) {
        return senders.get().explain(seen.new Points().at(x, y), sent);
    }
}
