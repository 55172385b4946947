package org.texelscope.texture;

/** Hears of every texel as the sampler reads it. */
public interface TapListener {
    /** The lookup is a position in the batch. */
    void tapped(int lookup, Tap tap);
}
