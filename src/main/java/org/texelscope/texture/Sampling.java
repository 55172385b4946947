package org.texelscope.texture;

/** How a texture is read: OpenGL's sampler state, and the kind of anisotropic filter. */
public record Sampling(
        Filter mag,
        MinFilter min,
        Wrap wrapS,
        Wrap wrapT,
        Rgb border,
        double lodBias,
        int maxLevel,
        int anisotropy,
        AnisotropicFilter anisotropicFilter) {
    /** The same wrapping, with another filter and no bias. */
    public Sampling filtered(MinFilter newMin, int newAnisotropy, AnisotropicFilter kind) {
        return new Sampling(
                newMin.withinLevel(), newMin, wrapS, wrapT, border, 0, Integer.MAX_VALUE, newAnisotropy, kind);
    }
}
