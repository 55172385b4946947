package org.texelscope.expression;

/** What a formula gave to noise, fractal or turbulence, and what it got back. */
public record NoiseCall(double x, double y, double z, double octaves, boolean folded, double value) {}
