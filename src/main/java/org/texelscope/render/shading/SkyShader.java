package org.texelscope.render.shading;

import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Sampler;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** Colours the places where no triangle is, from the scene's sky. One for each thread. */
final class SkyShader {
    final EnvironmentLookup lookup;
    final Sampler sampler;
    final Colors colors = new Colors();

    private final int[] encoded = Lookups.intColumn();
    private final Texture sky;
    private final Loops loops;
    /** The view ray is linear across the screen. */
    private final Vec3 atOrigin;

    private final Vec3 perX;
    private final Vec3 perY;

    SkyShader(Texture sky, Viewpoint viewpoint, Loops loops) {
        this.sky = sky;
        this.loops = loops;
        lookup = EnvironmentLookup.of(loops);
        sampler = loops.newSampler();
        Vec3 corner = viewpoint.unproject(0, 0, 0);
        boolean parallel = viewpoint.isOrthographic();
        atOrigin = parallel
                ? viewpoint.axes().forward()
                : corner.minus(viewpoint.axes().origin());
        perX = parallel ? Vec3.ZERO : viewpoint.unproject(1, 0, 0).minus(corner);
        perY = parallel ? Vec3.ZERO : viewpoint.unproject(0, 1, 0).minus(corner);
    }

    void aimThrough(int fromX, int toX, int y) {
        Vec3 rowStart = atOrigin.plus(perY.times(y + 0.5));
        for (int x = fromX; x < toX; x++) {
            lookup.ray.x[x - fromX] = (float) (rowStart.x() + perX.x() * (x + 0.5));
            lookup.ray.y[x - fromX] = (float) (rowStart.y() + perX.y() * (x + 0.5));
            lookup.ray.z[x - fromX] = (float) (rowStart.z() + perX.z() * (x + 0.5));
        }
        lookup.rayPerX.fill(perX, 0, toX - fromX);
        lookup.rayPerY.fill(perY, 0, toX - fromX);
    }

    Lookups read(int count, @Nullable TapListener listener) {
        Lookups at = lookup.onCube(count);
        sampler.sample(sky, at, count, colors, listener);
        return at;
    }

    /** The sky along any one ray. */
    Rgb along(Vec3 ray) {
        lookup.ray.set(0, ray);
        lookup.rayPerX.set(0, Vec3.ZERO);
        lookup.rayPerY.set(0, Vec3.ZERO);
        read(1, null);
        return colors.get(0);
    }

    int encoded(int i) {
        return sky.encoding().encode(colors.get(i));
    }

    /** The row starts at an index of the picture. */
    void paint(int fromX, int toX, int y, int[] picture, int row) {
        for (int x = fromX; x < toX; x += Lookups.CAPACITY) {
            int count = Math.min(Lookups.CAPACITY, toX - x);
            aimThrough(x, x + count, y);
            read(count, null);
            loops.encode(colors, sky.encoding(), encoded, count);
            System.arraycopy(encoded, 0, picture, row + x, count);
        }
    }
}
