package org.texelscope.render.trace;

import org.texelscope.geometry.Beam;
import org.texelscope.scene.Light;

/** Where a light's ray to a point crossed its slide. The sample's uv is (s / q, t / q). */
public record SlideTrace(Light light, Beam beam, double q, SampleTrace sample) {}
