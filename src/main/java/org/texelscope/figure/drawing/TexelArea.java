package org.texelscope.figure.drawing;

import java.util.function.Function;
import java.util.Optional;
import org.texelscope.render.trace.TexelAddress;
import org.texelscope.geometry.Vec2;
/** A part of a drawing that shows texels, and which one lies at each point of it. */
public record TexelArea(Rect rect, Function<Vec2, Optional<TexelAddress>> texelAt) {}
