package org.texelscope.render.shading;

import org.texelscope.render.raster.Vectors;
import org.texelscope.texture.CubeFace;
import org.texelscope.texture.Lookups;

/** Bounces the view ray off the surface, and finds where it meets a cube map. */
final class Reflection {
    final Vectors ray = new Vectors();
    final Lookups onFace = new Lookups();

    private final Vectors positionPerX = new Vectors();
    private final Vectors positionPerY = new Vectors();
    private final Vectors normalPerX = new Vectors();
    private final Vectors normalPerY = new Vectors();
    private final Vectors rayPerX = new Vectors();
    private final Vectors rayPerY = new Vectors();

    Lookups lookUp(Batch batch, Weights weights, SurfacePoints points, Vectors normal) {
        reflect(points.toEye, normal, batch.count);
        weights.slopes(batch, batch.surface().mesh().positions(), positionPerX, positionPerY);
        weights.slopes(batch, batch.surface().mesh().normals(), normalPerX, normalPerY);
        differentiate(points, normal, positionPerX, normalPerX, rayPerX, batch.count);
        differentiate(points, normal, positionPerY, normalPerY, rayPerY, batch.count);
        meetCube(batch.count);
        return onFace;
    }

    // region reflection: The reflected ray and its cube face
    /** r = 2 (n·e) n − e, where e points to the eye. */
    private void reflect(Vectors toEye, Vectors normal, int count) {
        for (int i = 0; i < count; i++) {
            float twice = 2 * normal.dot(i, toEye);
            ray.x[i] = twice * normal.x[i] - toEye.x[i];
            ray.y[i] = twice * normal.y[i] - toEye.y[i];
            ray.z[i] = twice * normal.z[i] - toEye.z[i];
        }
    }

    /** The largest component picks the face, and divides the other two (OpenGL 4.6, section 8.13). */
    private void meetCube(int count) {
        for (int i = 0; i < count; i++) {
            CubeFace face = CubeFace.hitBy(ray.x[i], ray.y[i], ray.z[i]);
            float major = along(face.major(), ray, i) + Float.MIN_NORMAL;
            float s = along(face.s(), ray, i) / major;
            float t = along(face.t(), ray, i) / major;
            onFace.face[i] = face.index();
            onFace.u[i] = (s + 1) / 2;
            onFace.v[i] = (t + 1) / 2;
            onFace.dudx[i] = (along(face.s(), rayPerX, i) - s * along(face.major(), rayPerX, i)) / (2 * major);
            onFace.dvdx[i] = (along(face.t(), rayPerX, i) - t * along(face.major(), rayPerX, i)) / (2 * major);
            onFace.dudy[i] = (along(face.s(), rayPerY, i) - s * along(face.major(), rayPerY, i)) / (2 * major);
            onFace.dvdy[i] = (along(face.t(), rayPerY, i) - t * along(face.major(), rayPerY, i)) / (2 * major);
        }
    }
    // endregion

    private static float along(CubeFace.Axis axis, Vectors vectors, int i) {
        return axis.of(vectors.x[i], vectors.y[i], vectors.z[i]);
    }

    /**
     * dr = 2 (dn·e + n·de) n + 2 (n·e) dn − de. It follows the mesh's curvature, but not the slope of a normal map.
     * The two slopes are overwritten with dn and −de.
     */
    private static void differentiate(
            SurfacePoints points,
            Vectors normal,
            Vectors positionSlope,
            Vectors normalSlope,
            Vectors raySlope,
            int count) {
        keepUnitLength(normalSlope, points.normal, points.normalLength, count);
        keepUnitLength(positionSlope, points.toEye, points.eyeDistance, count);
        for (int i = 0; i < count; i++) {
            float twice = 2 * normal.dot(i, points.toEye);
            float change = 2 * (normalSlope.dot(i, points.toEye) - normal.dot(i, positionSlope));
            raySlope.x[i] = change * normal.x[i] + twice * normalSlope.x[i] + positionSlope.x[i];
            raySlope.y[i] = change * normal.y[i] + twice * normalSlope.y[i] + positionSlope.y[i];
            raySlope.z[i] = change * normal.z[i] + twice * normalSlope.z[i] + positionSlope.z[i];
        }
    }

    /** Turns a vector's slope into the slope of its normalized copy. */
    private static void keepUnitLength(Vectors slope, Vectors unit, float[] length, int count) {
        for (int i = 0; i < count; i++) {
            float lengthening = slope.dot(i, unit);
            slope.x[i] = (slope.x[i] - lengthening * unit.x[i]) / length[i];
            slope.y[i] = (slope.y[i] - lengthening * unit.y[i]) / length[i];
            slope.z[i] = (slope.z[i] - lengthening * unit.z[i]) / length[i];
        }
    }
}
