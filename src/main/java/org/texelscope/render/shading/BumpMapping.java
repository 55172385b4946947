package org.texelscope.render.shading;

import java.util.Arrays;
import java.util.function.Function;
import org.texelscope.geometry.TangentFrame;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Vectors;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Texture;

/** Tilts the normal as if the surface had been raised by a height map (Blinn, 1978). The surface itself stays put. */
final class BumpMapping {
    /** How the height changes with u and with v, in world units. */
    final float[] slopeU = Lookups.column();

    final float[] slopeV = Lookups.column();

    private final Lookups shifted = new Lookups();
    private final Vectors bent = new Vectors();
    private final float[] length = Lookups.column();

    // region bump: From heights to a normal
    /** N′ = N + d_u (n × p_v) − d_v (n × p_u), where N = p_u × p_v. */
    Vectors bend(Batch batch, Vectors normals, Texture heights, Lookups at, Function<Lookups, Colors> read) {
        float height = (float) batch.surface().material().bumpHeight();
        centralDifference(at, 1f / heights.width(), 0, height, read, slopeU, batch.count);
        centralDifference(at, 0, 1f / heights.height(), height, read, slopeV, batch.count);
        for (int run = 0; run < batch.runs; run++) {
            TangentFrame p = TangentFrame.of(batch.surface().mesh(), batch.runTriangle[run]);
            for (int i = batch.runStart[run]; i < batch.runStart[run + 1]; i++) {
                Vec3 n = normals.get(i);
                // Dividing by N's signed length keeps n′ on the outside where the texture is mirrored.
                double area = p.alongU().cross(p.alongV()).dot(n);
                Vec3 tilt = n.cross(p.alongV())
                        .times(slopeU[i])
                        .minus(n.cross(p.alongU()).times(slopeV[i]));
                bent.fill(area == 0 ? n : n.plus(tilt.times(1 / area)), i, i + 1);
            }
        }
        bent.normalize(length, batch.count);
        return bent;
    }
    // endregion

    private void centralDifference(
            Lookups at, float du, float dv, float height, Function<Lookups, Colors> read, float[] slope, int count) {
        Arrays.fill(slope, 0, count, 0);
        for (int side = -1; side <= 1; side += 2) {
            shifted.setShifted(at, side * du, side * dv, count);
            float[] heights = read.apply(shifted).red;
            for (int i = 0; i < count; i++) {
                slope[i] += side * height * heights[i] / (2 * (du + dv));
            }
        }
    }
}
