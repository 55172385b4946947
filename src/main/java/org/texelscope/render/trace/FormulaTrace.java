package org.texelscope.render.trace;

import java.util.List;
import java.util.Optional;
import org.texelscope.expression.NoiseCall;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.scene.Paint;
import org.texelscope.scene.Slot;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Volume;

/**
 * One value of a procedural texture. A volume has λ and the voxels read, and a plain formula has neither.
 *
 * @param value the formula's first number, before it was clamped
 */
public record FormulaTrace(
        Slot slot,
        Paint.Computed paint,
        Vec2 uv,
        Vec3 point,
        double value,
        Optional<NoiseCall> noise,
        double lod,
        List<Volume.Voxel> voxels,
        Rgb color) {}
