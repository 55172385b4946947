package org.texelscope.render.trace;

import org.texelscope.geometry.TangentFrame;
import org.texelscope.geometry.Vec2;

/**
 * A bump map's heights, in world units.
 *
 * @param back the height one texel back along u
 * @param on the height one texel on; or, in a backward difference, the height here
 */
public record BumpTrace(double here, double back, double on, Vec2 slope, TangentFrame tangents) {}
