package org.texelscope.texture;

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
    public final int[] face = new int[CAPACITY];

    public static float[] column() {
        return new float[CAPACITY];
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
