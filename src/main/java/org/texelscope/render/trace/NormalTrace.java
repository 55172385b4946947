package org.texelscope.render.trace;

import java.util.List;
import org.texelscope.geometry.Vec3;

/** A normal map's texel as amounts of three directions in the world, and the unit normal that they add up to. */
public record NormalTrace(Vec3 amounts, List<Vec3> frame, Vec3 normal) {}
