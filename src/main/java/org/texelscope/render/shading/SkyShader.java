package org.texelscope.render.shading;

import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.raster.DepthBuffer;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Sampler;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** Colours the places where no triangle is, from the scene's sky. One for each thread. */
final class SkyShader {
    final EnvironmentLookup lookup = new EnvironmentLookup();
    final Sampler sampler = new Sampler();
    final Colors colors = new Colors();

    private final Texture sky;
    /** The view ray is linear across the screen. */
    private final Vec3 atOrigin;

    private final Vec3 perX;
    private final Vec3 perY;

    SkyShader(Texture sky, Viewpoint viewpoint) {
        this.sky = sky;
        Vec3 corner = viewpoint.unproject(0, 0, 0);
        boolean parallel = viewpoint.isOrthographic();
        atOrigin = parallel
                ? viewpoint.axes().forward()
                : corner.minus(viewpoint.axes().origin());
        perX = parallel ? Vec3.ZERO : viewpoint.unproject(1, 0, 0).minus(corner);
        perY = parallel ? Vec3.ZERO : viewpoint.unproject(0, 1, 0).minus(corner);
    }

    void aimThrough(int i, int x, int y) {
        lookup.ray.set(i, atOrigin.plus(perX.times(x + 0.5)).plus(perY.times(y + 0.5)));
        lookup.rayPerX.set(i, perX);
        lookup.rayPerY.set(i, perY);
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

    void paintRow(int y, int width, DepthBuffer solid, int[] picture) {
        int[] columns = new int[Lookups.CAPACITY];
        for (int x = 0; x < width; ) {
            int count = 0;
            for (; x < width && count < Lookups.CAPACITY; x++) {
                if (solid.triangle(x, y) == DepthBuffer.NO_TRIANGLE) {
                    columns[count] = x;
                    aimThrough(count++, x, y);
                }
            }
            read(count, null);
            for (int i = 0; i < count; i++) {
                picture[y * width + columns[i]] = encoded(i);
            }
        }
    }
}
