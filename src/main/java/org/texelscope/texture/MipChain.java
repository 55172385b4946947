package org.texelscope.texture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image and its ever smaller copies; and, if it was made from raw bytes, those. */
public record MipChain(
        List<Bitmap> levels,
        Encoding encoding,
        boolean hasAlpha,
        @Nullable Upload upload) {
    /** Stands in for texels that are yet to be computed. */
    public static final MipChain BLANK = of(Bitmap.generate(1, 1, (x, y) -> Packed.OPAQUE), Encoding.RAW);

    public static MipChain of(Bitmap image, Encoding encoding) {
        List<Bitmap> levels = new ArrayList<>(List.of(image));
        Bitmap level = image;
        while (level.width() > 1 || level.height() > 1) {
            level = halved(level, encoding);
            levels.add(level);
        }
        return new MipChain(List.copyOf(levels), encoding, image.hasAlpha(), null);
    }

    /** It has an alpha even if its format gave none: that is 1. */
    public static MipChain of(Upload upload, Encoding encoding) {
        return new MipChain(of(upload.image(), encoding).levels, encoding, true, upload);
    }

    public static Bitmap halved(Bitmap finer, Encoding encoding) {
        return Bitmap.generate(half(finer.width()), half(finer.height()), (x, y) -> average(finer, x, y, encoding));
    }

    public MipChain withAlpha(boolean has) {
        return new MipChain(levels, encoding, has, upload);
    }

    public long texelCount() {
        return levels.stream().mapToLong(level -> level.colors().length).sum();
    }

    /** The four texels of the level before that were averaged into texel (x, y) of this level. */
    public List<Tap> sources(int level, int x, int y) {
        Bitmap finer = levels.get(level - 1);
        Pair across = Pair.under(x, finer.width());
        Pair up = Pair.under(y, finer.height());
        List<Tap> sources = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            int column = across.index(corner % 2);
            int row = up.index(corner / 2);
            double weight = across.weight(corner % 2) * up.weight(corner / 2);
            sources.add(new Tap(0, level - 1, column, row, column, row, weight, finer.at(column, row)));
        }
        return sources;
    }

    private static int half(int size) {
        return Math.max(1, size / 2);
    }

    /** Averages light, not stored values, when the two differ. */
    private static int average(Bitmap finer, int x, int y, Encoding encoding) {
        Pair across = Pair.under(x, finer.width());
        Pair up = Pair.under(y, finer.height());
        float red = 0;
        float green = 0;
        float blue = 0;
        float alpha = 0;
        for (int corner = 0; corner < 4; corner++) {
            int texel = finer.at(across.index(corner % 2), up.index(corner / 2));
            float weight = across.weight(corner % 2) * up.weight(corner / 2);
            red += weight * encoding.decode(Packed.red(texel));
            green += weight * encoding.decode(Packed.green(texel));
            blue += weight * encoding.decode(Packed.blue(texel));
            alpha += weight * Packed.alpha(texel);
        }
        int color = Packed.of(encoding.encode(red), encoding.encode(green), encoding.encode(blue));
        return (Math.round(alpha) << 24) | (color & 0xffffff);
    }

    /**
     * The two finer texels around a coarser texel's centre, along one axis. An even size gives each half the weight:
     * the 2×2 box. An odd size cannot be halved, so the centre drifts and the weights follow it, as in Mesa.
     */
    private record Pair(int first, int second, float secondWeight) {
        static Pair under(int coarse, int finerSize) {
            double centre = (coarse + 0.5) * finerSize / half(finerSize) - 0.5;
            int first = (int) centre;
            return new Pair(first, Math.min(first + 1, finerSize - 1), (float) (centre - first));
        }

        int index(int side) {
            return side == 0 ? first : second;
        }

        float weight(int side) {
            return side == 0 ? 1 - secondWeight : secondWeight;
        }
    }
}
