package org.texelscope.texture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texelscope.support.Numbers;

/** Nearest and bilinear filtering within one mipmap level (OpenGL 4.6, section 8.14.2). */
final class LevelReader {
    /** This many texels from the origin, a float can no longer tell a texel from its neighbours. */
    static final float FARTHEST = 4e6f;

    final int[] level = new int[Lookups.CAPACITY];
    /** The level's share of each pixel's result. */
    final float[] weight = Lookups.column();

    private final int[] left = new int[Lookups.CAPACITY];
    private final int[] bottom = new int[Lookups.CAPACITY];
    private final float[] towardsRight = Lookups.column();
    private final float[] towardsTop = Lookups.column();

    // region texels: Nearest and bilinear
    /** Finds the texel under each lookup, or the lower left of the four texel centres around it. */
    void locate(Texture texture, float[] u, float[] v, boolean[] bilinear, int count) {
        int width = texture.width();
        int height = texture.height();
        for (int i = 0; i < count; i++) {
            float toCentres = bilinear[i] ? 0.5f : 0;
            float texelX = orZero(u[i] * Math.max(1, width >> level[i]) - toCentres);
            float texelY = orZero(v[i] * Math.max(1, height >> level[i]) - toCentres);
            left[i] = FastMath.floor(texelX);
            bottom[i] = FastMath.floor(texelY);
            towardsRight[i] = bilinear[i] ? texelX - left[i] : 0;
            towardsTop[i] = bilinear[i] ? texelY - bottom[i] : 0;
        }
    }

    /** Each texel weighs as much as the rectangle between the lookup and the opposite texel's centre. */
    private float cornerWeight(int i, int right, int up) {
        float across = right == 1 ? towardsRight[i] : 1 - towardsRight[i];
        return weight[i] * across * (up == 1 ? towardsTop[i] : 1 - towardsTop[i]);
    }
    // endregion

    /** Wraps and fetches the located texels, and adds them to the result by weight. */
    void accumulate(
            Texture texture, int[] face, boolean[] bilinear, int count, Colors result, @Nullable TapListener listener) {
        if (texture.isCube()) {
            accumulateCube(texture, face, bilinear, count, result, listener);
        } else {
            accumulateFlat(texture, bilinear, count, result, listener);
        }
    }

    private void accumulateFlat(
            Texture texture, boolean[] bilinear, int count, Colors result, @Nullable TapListener listener) {
        List<Bitmap> images = texture.mipmaps().levels();
        Sampling sampling = texture.sampling();
        Encoding encoding = texture.encoding();
        int border = texture.borderTexel();
        for (int i = 0; i < count; i++) {
            if (weight[i] == 0) {
                continue;
            }
            Bitmap image = images.get(level[i]);
            int corners = bilinear[i] ? 4 : 1;
            for (int corner = 0; corner < corners; corner++) {
                int askedX = left[i] + (corner & 1);
                int askedY = bottom[i] + (corner >> 1);
                int x = sampling.wrapS().apply(askedX, image.width());
                int y = sampling.wrapT().apply(askedY, image.height());
                int texel = x == Wrap.BORDER || y == Wrap.BORDER ? border : image.at(x, y);
                float share = cornerWeight(i, corner & 1, corner >> 1);
                result.add(i, texel, image, x, y, share, encoding);
                if (listener != null) {
                    listener.tapped(i, new Tap(0, level[i], x, y, askedX, askedY, share, texel));
                }
            }
        }
    }

    /** A texel beyond a face's edge comes from the next face. Beyond a corner there is none: the other three share it. */
    private void accumulateCube(
            Texture texture, int[] face, boolean[] bilinear, int count, Colors result, @Nullable TapListener listener) {
        Encoding encoding = texture.encoding();
        for (int i = 0; i < count; i++) {
            if (weight[i] == 0) {
                continue;
            }
            int size = texture.level(level[i]).width();
            int corners = bilinear[i] ? 4 : 1;
            int firstX = bilinear[i] ? left[i] : Numbers.clamp(left[i], 0, size - 1);
            int firstY = bilinear[i] ? bottom[i] : Numbers.clamp(bottom[i], 0, size - 1);
            int missing = -1;
            for (int corner = 0; corner < corners; corner++) {
                if (outside(firstX + (corner & 1), size) && outside(firstY + (corner >> 1), size)) {
                    missing = corner;
                }
            }
            float inherited = missing < 0 ? 0 : cornerWeight(i, missing & 1, missing >> 1) / 3;
            for (int corner = 0; corner < corners; corner++) {
                if (corner == missing) {
                    continue;
                }
                int askedX = firstX + (corner & 1);
                int askedY = firstY + (corner >> 1);
                CubeFace.Texel at = CubeFace.of(face[i]).texel(askedX, askedY, size);
                Bitmap image = texture.level(at.face(), level[i]);
                int texel = image.at(at.x(), at.y());
                float share = cornerWeight(i, corner & 1, corner >> 1) + inherited;
                result.add(i, texel, image, at.x(), at.y(), share, encoding);
                if (listener != null) {
                    listener.tapped(i, new Tap(at.face(), level[i], at.x(), at.y(), askedX, askedY, share, texel));
                }
            }
        }
    }

    private static float orZero(float position) {
        return Math.abs(position) < FARTHEST ? position : 0;
    }

    private static boolean outside(int index, int size) {
        return index < 0 || index >= size;
    }
}
