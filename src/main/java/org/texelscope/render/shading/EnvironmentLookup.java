package org.texelscope.render.shading;

import java.util.function.Function;
import org.texelscope.geometry.Axes;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Vectors;
import org.texelscope.texture.CubeFace;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.SphereMap;

/** Turns rays, and their change per pixel, into places on a cube map or a sphere map. */
class EnvironmentLookup {
    final Vectors ray = new Vectors();
    final Vectors rayPerX = new Vectors();
    final Vectors rayPerY = new Vectors();

    final Lookups at = new Lookups();

    static EnvironmentLookup of(Loops loops) {
        return loops == Loops.TUNED ? new TunedLookup() : new EnvironmentLookup();
    }

    // region face: A ray's face, and its place there
    /** The largest component picks the face, and divides the other two (OpenGL 4.6, section 8.13). */
    Lookups onCube(int count) {
        for (int i = 0; i < count; i++) {
            CubeFace face = CubeFace.hitBy(ray.x[i], ray.y[i], ray.z[i]);
            float major = along(face.major(), ray, i) + Float.MIN_NORMAL;
            float s = along(face.s(), ray, i) / major;
            float t = along(face.t(), ray, i) / major;
            at.face[i] = face.index();
            at.u[i] = (s + 1) / 2;
            at.v[i] = (t + 1) / 2;
            at.dudx[i] = (along(face.s(), rayPerX, i) - s * along(face.major(), rayPerX, i)) / (2 * major);
            at.dvdx[i] = (along(face.t(), rayPerX, i) - t * along(face.major(), rayPerX, i)) / (2 * major);
            at.dudy[i] = (along(face.s(), rayPerY, i) - s * along(face.major(), rayPerY, i)) / (2 * major);
            at.dvdy[i] = (along(face.t(), rayPerY, i) - t * along(face.major(), rayPerY, i)) / (2 * major);
        }
        return at;
    }
    // endregion

    /** Takes x and y as they are. */
    Lookups onPlane(int count) {
        for (int i = 0; i < count; i++) {
            at.set(
                    i,
                    new Vec2(ray.x[i], ray.y[i]),
                    new Vec2(rayPerX.x[i], rayPerX.y[i]),
                    new Vec2(rayPerY.x[i], rayPerY.y[i]));
        }
        return at;
    }

    /** A sphere map is fixed to the camera, so it turns with it. */
    Lookups onSphere(Axes camera, int count) {
        Function<Vec3, Vec2> place = world -> SphereMap.place(
                new Vec3(world.dot(camera.right()), world.dot(camera.up()), -world.dot(camera.forward())).unit());
        for (int i = 0; i < count; i++) {
            Vec2 here = place.apply(ray.get(i));
            at.face[i] = 0;
            at.set(
                    i,
                    here,
                    place.apply(ray.get(i).plus(rayPerX.get(i))).minus(here),
                    place.apply(ray.get(i).plus(rayPerY.get(i))).minus(here));
        }
        return at;
    }

    private static float along(CubeFace.Axis axis, Vectors vectors, int i) {
        return axis.of(vectors.x[i], vectors.y[i], vectors.z[i]);
    }
}
