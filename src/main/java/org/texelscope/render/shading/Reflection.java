package org.texelscope.render.shading;

import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Vectors;
import org.texelscope.scene.Techniques;

/** Bounces the view ray off the surface, or bends it through, and finds how that ray changes from pixel to pixel. */
final class Reflection {
    final EnvironmentLookup lookup;

    private final Vectors positionPerX = new Vectors();
    private final Vectors positionPerY = new Vectors();
    private final Vectors normalPerX = new Vectors();
    private final Vectors normalPerY = new Vectors();

    Reflection(Loops loops) {
        lookup = EnvironmentLookup.of(loops);
    }

    void bounce(Batch batch, Weights weights, SurfacePoints points, Vectors normal, Techniques.Bounce how) {
        reflect(points.toEye, normal, lookup.ray, batch.count);
        lookup.at.hasSlopes = weights.findsSlopes;
        if (weights.findsSlopes) {
            weights.slopes(batch, batch.surface().mesh().positions(), positionPerX, positionPerY);
            weights.slopes(batch, batch.surface().mesh().normals(), normalPerX, normalPerY);
            differentiate(points, normal, positionPerX, normalPerX, lookup.rayPerX, batch.count);
            differentiate(points, normal, positionPerY, normalPerY, lookup.rayPerY, batch.count);
        }
        for (int i = 0; how.ray() == Techniques.Ray.REFRACT && i < batch.count; i++) {
            Vec3 e = points.toEye.get(i);
            Vec3 n = normal.get(i);
            Vec3 ray = refract(e, n, how.index());
            lookup.ray.set(i, ray);
            lookup.rayPerX.set(
                    i,
                    refract(e.minus(positionPerX.get(i)), n.plus(normalPerX.get(i)), how.index())
                            .minus(ray));
            lookup.rayPerY.set(
                    i,
                    refract(e.minus(positionPerY.get(i)), n.plus(normalPerY.get(i)), how.index())
                            .minus(ray));
        }
    }

    // region reflection: The reflected and the refracted ray
    /** r = 2 (n·e) n − e, where e points to the eye. */
    private static void reflect(Vectors toEye, Vectors normal, Vectors ray, int count) {
        for (int i = 0; i < count; i++) {
            float twice = 2 * normal.dot(i, toEye);
            ray.x[i] = twice * normal.x[i] - toEye.x[i];
            ray.y[i] = twice * normal.y[i] - toEye.y[i];
            ray.z[i] = twice * normal.z[i] - toEye.z[i];
        }
    }

    /** Snell's law: the part of the ray along the surface shrinks by the index. If no such ray exists, it is reflected. */
    private static Vec3 refract(Vec3 toEye, Vec3 normal, double index) {
        Vec3 sideways = toEye.across(normal).times(-1 / index);
        double inwardsSquared = 1 - sideways.dot(sideways);
        return inwardsSquared < 0
                ? normal.times(2 * normal.dot(toEye)).minus(toEye)
                : sideways.minus(normal.times(Math.sqrt(inwardsSquared)));
    }
    // endregion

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
