package org.texelscope.texture;

/** How a long footprint is followed. */
public enum AnisotropicFilter {
    /** Several ordinary reads along the longer step, as on graphics cards. */
    PROBES,
    /** Every texel in an ellipse. Cube maps use probes all the same. */
    EWA
}
