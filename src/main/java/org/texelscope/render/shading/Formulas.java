package org.texelscope.render.shading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Vectors;
import org.texelscope.render.trace.FormulaTrace;
import org.texelscope.scene.Paint;
import org.texelscope.scene.Slot;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Volume;
import org.texelscope.texture.make.Procedure;

/** Works out procedural textures for a batch. */
final class Formulas {
    private final Map<Procedure, Procedure.Evaluator> evaluators = new HashMap<>();
    private final Vectors perX = new Vectors();
    private final Vectors perY = new Vectors();

    // region formula: A colour from a formula, at each pixel
    void fill(Slot slot, Paint.Computed paint, Shader shader, Lookups at, Colors out, Watcher watcher) {
        Batch batch = shader.batch;
        Matrix4dc toWorld = batch.surface().model().toWorld();
        Matrix4d toSpace =
                paint.inWorldSpace() || toWorld.determinant() == 0 ? new Matrix4d() : toWorld.invert(new Matrix4d());
        Procedure.Evaluator formula =
                evaluators.computeIfAbsent(paint.procedure(), procedure -> procedure.new Evaluator());
        if (paint.volume() != null) {
            shader.surfaceWeights.slopes(batch, batch.surface().mesh().positions(), perX, perY);
        }
        for (int i = 0; i < batch.count; i++) {
            Vec3 point = Vec3.of(
                    toSpace.transformPosition(shader.points.position.get(i).toJoml()));
            Vec2 uv = new Vec2(at.u[i], at.v[i]);
            if (paint.volume() != null) {
                readVolume(slot, paint, paint.volume(), toSpace, point, i, out, watcher);
            } else {
                Rgb color = formula.at(uv.x(), uv.y(), point);
                out.set(i, color);
                watcher.computed(() -> new FormulaTrace(
                        slot, paint, uv, point, formula.value(), formula.firstNoise(), 0, List.of(), color));
            }
        }
    }
    // endregion

    private void readVolume(
            Slot slot,
            Paint.Computed paint,
            Volume volume,
            Matrix4dc toSpace,
            Vec3 point,
            int i,
            Colors out,
            Watcher watcher) {
        double lod = volume.lod(
                Vec3.of(toSpace.transformDirection(perX.get(i).toJoml())),
                Vec3.of(toSpace.transformDirection(perY.get(i).toJoml())),
                paint.sampling());
        List<Volume.Voxel> voxels = new ArrayList<>();
        Rgb color = volume.read(point, lod, paint.sampling(), voxels::add);
        out.set(i, color);
        watcher.computed(() -> new FormulaTrace(
                slot, paint, Vec2.ZERO, point, color.luminance(), Optional.empty(), lod, List.copyOf(voxels), color));
    }
}
