package org.texelscope.texture;

import java.util.Arrays;

/** A column of colours: one for each pixel of a batch. */
public final class Colors {
    public final float[] red = Lookups.column();
    public final float[] green = Lookups.column();
    public final float[] blue = Lookups.column();

    /** Only a texture's read fills this. */
    public final float[] alpha = Lookups.column();

    public void set(int i, Rgb color) {
        red[i] = (float) color.red();
        green[i] = (float) color.green();
        blue[i] = (float) color.blue();
    }

    public Rgb get(int i) {
        return new Rgb(red[i], green[i], blue[i]);
    }

    public void fill(Rgb color, int count) {
        Arrays.fill(red, 0, count, (float) color.red());
        Arrays.fill(green, 0, count, (float) color.green());
        Arrays.fill(blue, 0, count, (float) color.blue());
    }

    void clear(int count) {
        fill(Rgb.BLACK, count);
        Arrays.fill(alpha, 0, count, 0);
    }

    public void add(Colors other, int count) {
        for (int i = 0; i < count; i++) {
            red[i] += other.red[i];
            green[i] += other.green[i];
            blue[i] += other.blue[i];
        }
    }

    /** Adds the same colour everywhere, in each pixel's own amount. */
    public void add(Rgb color, float[] amounts, int count) {
        float r = (float) color.red();
        float g = (float) color.green();
        float b = (float) color.blue();
        for (int i = 0; i < count; i++) {
            red[i] += r * amounts[i];
            green[i] += g * amounts[i];
            blue[i] += b * amounts[i];
        }
    }

    /** The same, through each pixel's own filter. */
    public void add(Rgb color, Colors filter, float[] amounts, int count) {
        for (int i = 0; i < count; i++) {
            red[i] += (float) color.red() * filter.red[i] * amounts[i];
            green[i] += (float) color.green() * filter.green[i] * amounts[i];
            blue[i] += (float) color.blue() * filter.blue[i] * amounts[i];
        }
    }

    /** Adds a share of a stored texel to one pixel. */
    private void add(int i, int texel, float share, Encoding encoding) {
        alpha[i] += share * Encoding.RAW.decode(Packed.alpha(texel));
        red[i] += share * encoding.decode(Packed.red(texel));
        green[i] += share * encoding.decode(Packed.green(texel));
        blue[i] += share * encoding.decode(Packed.blue(texel));
    }

    /** The same for a texel of an image, which may be more exact than its bytes. The border colour stands in for one outside it. */
    void add(int i, int texel, Bitmap image, int x, int y, float share, Encoding encoding) {
        if (image.exact() == null || x == Wrap.BORDER || y == Wrap.BORDER) {
            add(i, texel, share, encoding);
        } else {
            set(i, get(i).plus(image.decoded(x, y, encoding).times(share)));
            alpha[i] += share * Encoding.RAW.decode(Packed.alpha(texel));
        }
    }

    public void multiply(Colors other, int count) {
        for (int i = 0; i < count; i++) {
            red[i] *= other.red[i];
            green[i] *= other.green[i];
            blue[i] *= other.blue[i];
        }
    }
}
