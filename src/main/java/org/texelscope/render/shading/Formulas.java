package org.texelscope.render.shading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.texelscope.geometry.PerVertex;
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
    private final Vectors points = new Vectors();
    private final Vectors perX = new Vectors();
    private final Vectors perY = new Vectors();

    // region formula: A colour from a formula, at each pixel
    void fill(Slot slot, Paint.Computed paint, Shader shader, Lookups at, Colors out, Watcher watcher) {
        Batch batch = shader.batch;
        Matrix4dc toWorld = batch.surface().model().toWorld();
        Matrix4d toSpace = paint.space() != Paint.Space.OBJECT || toWorld.determinant() == 0
                ? new Matrix4d()
                : toWorld.invert(new Matrix4d());
        Procedure.Evaluator formula =
                evaluators.computeIfAbsent(paint.procedure(), procedure -> procedure.new Evaluator());
        PerVertex given = batch.surface().given().get(slot);
        float[] atVertices =
                given != null ? given.numbers() : batch.surface().mesh().positions();
        shader.surfaceWeights.vectors(batch, atVertices, points);
        if (paint.volume() != null) {
            shader.surfaceWeights.slopes(batch, atVertices, perX, perY);
        }
        for (int i = 0; i < batch.count; i++) {
            Vec3 point = Vec3.of(toSpace.transformPosition(points.get(i).toJoml()));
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
        double scale = paint.space() == Paint.Space.GIVEN ? 1 : 0.5;
        double lod = volume.lod(
                Vec3.of(toSpace.transformDirection(perX.get(i).toJoml())).times(scale),
                Vec3.of(toSpace.transformDirection(perY.get(i).toJoml())).times(scale),
                paint.sampling());
        List<Volume.Voxel> voxels = new ArrayList<>();
        Rgb color = volume.read(point.times(scale).plus(Vec3.ONE.times(1 - scale)), lod, paint.sampling(), voxels::add);
        out.set(i, color);
        watcher.computed(() -> new FormulaTrace(
                slot, paint, Vec2.ZERO, point, color.luminance(), Optional.empty(), lod, List.copyOf(voxels), color));
    }
}
