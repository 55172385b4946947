package org.texelscope.render.shading;

import org.texelscope.geometry.TangentFrame;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Vectors;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;

/** Replaces the surface's normal with one read from a texture. */
final class NormalMapping {
    private final Vectors bent = new Vectors();
    private final float[] length = Lookups.column();

    // region normal: From a texel to a normal
    /** A texel's red, green and blue, stretched to −1…1, are amounts of the directions +u, +v and the normal. */
    Vectors bend(Batch batch, Vectors normal, Colors texel) {
        for (int run = 0; run < batch.runs; run++) {
            TangentFrame frame = TangentFrame.of(batch.surface().mesh(), batch.runTriangle[run]);
            Vec3 t = frame.alongU().unit();
            Vec3 b = frame.alongV().unit();
            for (int i = batch.runStart[run]; i < batch.runStart[run + 1]; i++) {
                float alongU = 2 * texel.red[i] - 1;
                float alongV = 2 * texel.green[i] - 1;
                float outwards = 2 * texel.blue[i] - 1;
                bent.x[i] = (float) (alongU * t.x() + alongV * b.x()) + outwards * normal.x[i];
                bent.y[i] = (float) (alongU * t.y() + alongV * b.y()) + outwards * normal.y[i];
                bent.z[i] = (float) (alongU * t.z() + alongV * b.z()) + outwards * normal.z[i];
            }
        }
        bent.normalize(length, batch.count);
        return bent;
    }
    // endregion
}
