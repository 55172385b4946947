package org.texelscope.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.texelscope.geometry.Vec3;
import org.texelscope.support.Numbers;

/** A stored 3D texture, with its mipmaps. It fills the cube from −1 to 1, and its edges are clamped. */
public final class Volume {
    /** One voxel read, with its share of the result. */
    public record Voxel(int level, int x, int y, int z, double weight, int color) {}

    private final int size;
    private final List<int[]> levels = new ArrayList<>();
    private final Encoding encoding;

    /** The size is a power of two, and x changes fastest in the array. */
    public Volume(int size, int[] voxels, Encoding encoding) {
        this.size = size;
        this.encoding = encoding;
        levels.add(voxels);
        for (int side = size / 2; side >= 1; side /= 2) {
            levels.add(halved(levels.size() - 1, side));
        }
    }

    public int size() {
        return size;
    }

    public long voxelCount() {
        return levels.stream().mapToLong(level -> level.length).sum();
    }

    /** λ, from the two steps that a pixel makes through the volume. */
    public double lod(Vec3 right, Vec3 down, Sampling sampling) {
        return Math.log(Math.max(1e-9, Math.max(right.length(), down.length()) * size / 2)) / Math.log(2)
                + sampling.lodBias();
    }

    // region volume: Eight voxels, on one level or two
    /** The same filters as for an image, with one more direction: nearest reads 1 voxel, linear 8, and two levels 16. */
    public Rgb read(Vec3 point, double lod, Sampling sampling, Consumer<Voxel> listener) {
        MinFilter min = sampling.min();
        boolean linear = (lod > 0 ? min.withinLevel() : sampling.mag()) == Filter.LINEAR;
        double level = min.usesMipmaps() ? Numbers.clamp(lod, 0, Math.min(sampling.maxLevel(), levels.size() - 1)) : 0;
        int fine = min.blendsLevels() ? (int) level : (int) Math.ceil(level - 0.5);
        double coarser = min.blendsLevels() ? level - fine : 0;
        Rgb color = readLevel(point, fine, 1 - coarser, linear, listener);
        return coarser == 0 ? color : color.plus(readLevel(point, fine + 1, coarser, linear, listener));
    }

    private Rgb readLevel(Vec3 point, int level, double share, boolean linear, Consumer<Voxel> listener) {
        int side = size >> level;
        Vec3 at = point.plus(Vec3.ONE).times(side / 2.0).minus(Vec3.ONE.times(linear ? 0.5 : 0));
        Rgb total = Rgb.BLACK;
        for (int corner = 0; corner < (linear ? 8 : 1); corner++) {
            int x = index(at.x(), corner & 1, side);
            int y = index(at.y(), (corner >> 1) & 1, side);
            int z = index(at.z(), corner >> 2, side);
            double weight = !linear
                    ? share
                    : share
                            * weight(at.x(), corner & 1)
                            * weight(at.y(), (corner >> 1) & 1)
                            * weight(at.z(), corner >> 2);
            int color = stored(level, x, y, z);
            listener.accept(new Voxel(level, x, y, z, weight, color));
            total = total.plus(encoding.decoded(color).times(weight));
        }
        return total;
    }
    // endregion

    private static int index(double at, int step, int side) {
        return (int) Numbers.clamp(Math.floor(at) + step, 0, side - 1);
    }

    private static double weight(double at, int step) {
        double fraction = at - Math.floor(at);
        return step == 1 ? fraction : 1 - fraction;
    }

    private int stored(int level, int x, int y, int z) {
        int side = size >> level;
        return levels.get(level)[(z * side + y) * side + x];
    }

    private int[] halved(int finer, int side) {
        int[] coarser = new int[side * side * side];
        Arrays.setAll(coarser, i -> {
            Rgb total = Rgb.BLACK;
            for (int corner = 0; corner < 8; corner++) {
                total = total.plus(encoding.decoded(stored(
                        finer,
                        2 * (i % side) + (corner & 1),
                        2 * (i / side % side) + ((corner >> 1) & 1),
                        2 * (i / side / side) + (corner >> 2))));
            }
            return encoding.encode(total.times(1 / 8.0));
        });
        return coarser;
    }
}
