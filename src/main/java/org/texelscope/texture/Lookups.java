package org.texelscope.texture;

import org.texelscope.geometry.Vec2;
import org.texelscope.simd.Simd;

/** A batch of places to read a texture, and how far each moves for one pixel right (dx) and one pixel down (dy). */
public final class Lookups {
    /** The most pixels in a batch: enough to pay for each loop's start, and few enough to stay in the CPU's cache. */
    public static final int CAPACITY = 256;

    public final float[] u = column();
    public final float[] v = column();
    public final float[] dudx = column();
    public final float[] dvdx = column();
    public final float[] dudy = column();
    public final float[] dvdy = column();
    /** Only cube maps use this. */
    public final int[] face = intColumn();

    /** False if the derivatives were not worked out, because nothing that reads here {@link Sampling#needsSlopes}. */
    public boolean hasSlopes = true;

    public static float[] column() {
        return new float[CAPACITY + Simd.PADDING];
    }

    public static int[] intColumn() {
        return new int[CAPACITY + Simd.PADDING];
    }

    public Vec2 uv(int i) {
        return new Vec2(u[i], v[i]);
    }

    public Vec2 perX(int i) {
        return new Vec2(dudx[i], dvdx[i]);
    }

    public Vec2 perY(int i) {
        return new Vec2(dudy[i], dvdy[i]);
    }

    public void set(int i, Vec2 uv, Vec2 perX, Vec2 perY) {
        u[i] = (float) uv.x();
        v[i] = (float) uv.y();
        dudx[i] = (float) perX.x();
        dvdx[i] = (float) perX.y();
        dudy[i] = (float) perY.x();
        dvdy[i] = (float) perY.y();
    }

    /** Becomes another batch, moved across the texture. */
    public void setShifted(Lookups other, float du, float dv, int count) {
        for (int i = 0; i < count; i++) {
            u[i] = other.u[i] + du;
            v[i] = other.v[i] + dv;
            dudx[i] = other.dudx[i];
            dvdx[i] = other.dvdx[i];
            dudy[i] = other.dudy[i];
            dvdy[i] = other.dvdy[i];
        }
    }
}
