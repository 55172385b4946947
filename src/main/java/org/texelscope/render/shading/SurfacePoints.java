package org.texelscope.render.shading;

import java.util.Arrays;
import org.texelscope.geometry.Mesh;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Vectors;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.texture.Lookups;

/** Where a batch's pixels lie in the world, and which way the surface faces there. */
final class SurfacePoints {
    final Vectors position = new Vectors();
    /** Interpolated, and brought back to length 1. */
    final Vectors normal = new Vectors();
    /** The interpolated normal's length before that. */
    final float[] normalLength = Lookups.column();

    final Vectors toEye = new Vectors();
    final float[] eyeDistance = Lookups.column();
    /** The normal of the flat triangle itself. */
    final Vectors faceNormal = new Vectors();

    private final Vectors turned = new Vectors();

    void interpolate(Batch batch, Weights weights) {
        Mesh mesh = batch.surface().mesh();
        weights.vectors(batch, mesh.positions(), position);
        weights.vectors(batch, mesh.normals(), normal);
        normal.normalize(normalLength, batch.count);
    }

    void findEye(Viewpoint viewpoint, int count) {
        if (viewpoint.isOrthographic()) {
            toEye.fill(viewpoint.axes().forward().times(-1), 0, count);
            Arrays.fill(eyeDistance, 0, count, Float.POSITIVE_INFINITY);
        } else {
            lookFrom(viewpoint.axes().origin(), count);
        }
    }

    void lookFrom(Vec3 eye, int count) {
        toEye.setTowards(eye, position, count);
        toEye.normalize(eyeDistance, count);
    }

    void findFaceNormals(Batch batch) {
        for (int run = 0; run < batch.runs; run++) {
            faceNormal.fill(
                    batch.surface().mesh().faceNormal(batch.runTriangle[run]).unit(),
                    batch.runStart[run],
                    batch.runStart[run + 1]);
        }
    }

    /** Reverses the normals of the triangles that are seen from behind. The mesh's normals say which side is the front. */
    Vectors turnedToTheEye(Batch batch, Vectors normals) {
        findFaceNormals(batch);
        for (int i = 0; i < batch.count; i++) {
            float side = faceNormal.dot(i, toEye) * faceNormal.dot(i, normal) < 0 ? -1 : 1;
            turned.x[i] = side * normals.x[i];
            turned.y[i] = side * normals.y[i];
            turned.z[i] = side * normals.z[i];
        }
        return turned;
    }
}
