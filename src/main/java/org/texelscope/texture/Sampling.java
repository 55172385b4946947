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
    public static final Sampling USUAL = new Sampling(
            Filter.LINEAR,
            MinFilter.LINEAR_MIPMAP_LINEAR,
            Wrap.REPEAT,
            Wrap.REPEAT,
            Rgb.BLACK,
            0,
            1000,
            1,
            AnisotropicFilter.PROBES);

    public Sampling with(Filter newMag, MinFilter newMin) {
        return new Sampling(newMag, newMin, wrapS, wrapT, border, lodBias, maxLevel, anisotropy, anisotropicFilter);
    }

    public Sampling wrapped(Wrap both) {
        return new Sampling(mag, min, both, both, border, lodBias, maxLevel, anisotropy, anisotropicFilter);
    }

    /** False if every pixel is read in the same way, however large its footprint. */
    public boolean needsSlopes() {
        return min.usesMipmaps() || min.withinLevel() != mag || anisotropy > 1;
    }

    public Sampling isotropic() {
        return new Sampling(mag, min, wrapS, wrapT, border, lodBias, maxLevel, 1, anisotropicFilter);
    }

    public Sampling withAllLevels() {
        return new Sampling(mag, min, wrapS, wrapT, border, lodBias, USUAL.maxLevel, anisotropy, anisotropicFilter);
    }

    /** The same wrapping, with another filter and no bias. */
    public Sampling filtered(MinFilter newMin, int newAnisotropy, AnisotropicFilter kind) {
        return new Sampling(
                newMin.withinLevel(), newMin, wrapS, wrapT, border, 0, Integer.MAX_VALUE, newAnisotropy, kind);
    }
}
