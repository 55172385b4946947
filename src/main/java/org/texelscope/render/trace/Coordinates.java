package org.texelscope.render.trace;

import org.texelscope.geometry.Vec2;

/**
 * A pixel's texture coordinates, before wrapping.
 *
 * @param uv the ones that were used: either the affine or the correct ones
 * @param perPixelRight how they change for one pixel to the right
 * @param perPixelDown how they change for one pixel down
 * @param affineError the distance from the affine ones to the correct ones, in texels of the main texture
 */
public record Coordinates(
        Vec2 uv, Vec2 perPixelRight, Vec2 perPixelDown, Vec2 affine, Vec2 correct, double affineError) {}
