package org.texelscope.texture;

/** How a texture is read: OpenGL's sampler state. */
public record Sampling(
        Filter mag, MinFilter min, Wrap wrapS, Wrap wrapT, Rgb border, double lodBias, int maxLevel, int anisotropy) {}
