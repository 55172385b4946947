package org.texelscope.render.shading;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.MapShape;
import org.texelscope.geometry.Projector;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Vectors;
import org.texelscope.scene.Mapping;
import org.texelscope.texture.Lookups;

/** Generates texture coordinates at each pixel, from a map shape, a warp, or both. */
final class PixelMapping {
    private final Vectors positionPerX = new Vectors();
    private final Vectors positionPerY = new Vectors();
    private final Vectors normalPerX = new Vectors();
    private final Vectors normalPerY = new Vectors();
    private final Map<Mapping, UnaryOperator<Vec2>> warps = new HashMap<>();

    /** What the first pixel of the last batch went through, for the probe. */
    Projector.@Nullable Hit firstHit;

    Vec2 firstUnwarped = Vec2.ZERO;

    /** The mesh's own coordinates are in the columns already, and are replaced. */
    void generate(Batch batch, Weights weights, SurfacePoints points, Lookups coordinates) {
        Mapping mapping = batch.surface().mapping();
        firstHit = null;
        if (mapping.shape() != MapShape.MESH) {
            weights.slopes(batch, batch.surface().mesh().positions(), positionPerX, positionPerY);
            weights.slopes(batch, batch.surface().mesh().normals(), normalPerX, normalPerY);
            project(batch, points, coordinates);
        }
        firstUnwarped = new Vec2(coordinates.u[0], coordinates.v[0]);
        if (mapping.isWarped()) {
            warp(warps.computeIfAbsent(mapping, Mapping::newWarp), coordinates, batch.count);
        }
    }

    /** As on a graphics card, the derivatives are differences with the next pixel right and the next one down. */
    private void project(Batch batch, SurfacePoints points, Lookups out) {
        Mapping mapping = batch.surface().mapping();
        Projector projector = batch.surface().model().projector();
        for (int i = 0; i < batch.count; i++) {
            Vec3 point = points.position.get(i);
            Vec3 normal = points.normal.get(i);
            Projector.Hit hit = projector.project(point, normal);
            int face = mapping.mendsSeams() ? hit.face() : Projector.ANY_FACE;
            Projector.Hit right =
                    projector.project(point.plus(positionPerX.get(i)), normal.plus(normalPerX.get(i)), face);
            Projector.Hit down =
                    projector.project(point.plus(positionPerY.get(i)), normal.plus(normalPerY.get(i)), face);
            out.set(i, mapping.scaled(hit.uv()), step(mapping, hit, right), step(mapping, hit, down));
            firstHit = i == 0 ? hit : firstHit;
        }
    }

    /** Across the seam u seems to change by almost 1. The cure is to go the short way round. */
    private static Vec2 step(Mapping mapping, Projector.Hit from, Projector.Hit to) {
        Vec2 change = to.uv().minus(from.uv());
        double wholeTurns = mapping.mendsSeams() && mapping.shape().hasSeam() ? Math.rint(change.x()) : 0;
        return change.plus(-wholeTurns, 0)
                .times(mapping.uvScale().x(), mapping.uvScale().y());
    }

    private static void warp(UnaryOperator<Vec2> warp, Lookups at, int count) {
        for (int i = 0; i < count; i++) {
            Vec2 uv = new Vec2(at.u[i], at.v[i]);
            Vec2 warped = warp.apply(uv);
            at.set(
                    i,
                    warped,
                    warp.apply(uv.plus(at.dudx[i], at.dvdx[i])).minus(warped),
                    warp.apply(uv.plus(at.dudy[i], at.dvdy[i])).minus(warped));
        }
    }
}
