package org.texelscope.io;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.texelscope.problem.BadInputException;
import org.texelscope.texture.Bitmap;
import org.texelscope.texture.Packed;

/** Reads and writes images, top row first. A file is known by its content, whatever its name. */
public final class ImageFiles {
    private static final int MAX_SIDE = 16_384;
    private static final long MAX_PIXELS = 128_000_000;

    private ImageFiles() {}

    public static boolean isImage(Path file) {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return ImageIO.getImageReaders(in).hasNext();
        } catch (IOException e) {
            return false;
        }
    }

    public static Bitmap read(Path file) {
        FileErrors.requireFile(file);
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BadInputException(
                        '"' + file.toString() + "\" is not an image that Texelscope can read. Save it as PNG or JPEG.");
            }
            return toBitmap(decode(readers.next(), in, file));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    public static void writePng(Bitmap picture, Path file) {
        BufferedImage image = new BufferedImage(
                picture.width(),
                picture.height(),
                picture.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.colors());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw FileErrors.unwritable(file, e);
        }
        AtomicFiles.write(file, bytes.toByteArray());
    }

    private static BufferedImage decode(ImageReader reader, ImageInputStream in, Path file) {
        try {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if (Math.max(width, height) > MAX_SIDE || (long) width * height > MAX_PIXELS) {
                throw new BadInputException('"' + file.toString() + "\" is " + width + "×" + height
                        + ", over the limit of 16,384 a side and 128 megapixels. Make a smaller copy.");
            }
            return reader.read(0, withoutColorManagement(reader, width, height));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // ImageIO's readers throw all kinds of exception at a damaged file.
            throw new BadInputException('"' + file.toString() + "\" is damaged, or a variant that cannot be read ("
                    + e.getMessage() + "). Save it again as PNG.");
        } finally {
            reader.dispose();
        }
    }

    /** OpenGL knows nothing of colour profiles. Asking for the file's own colour space keeps ImageIO from applying one. */
    private static ImageReadParam withoutColorManagement(ImageReader reader, int width, int height) throws IOException {
        ImageReadParam param = reader.getDefaultReadParam();
        reader.getImageTypes(0).forEachRemaining(type -> {
            ColorSpace space = type.getColorModel().getColorSpace();
            if (space.getType() == ColorSpace.TYPE_RGB && space instanceof ICC_ColorSpace && !space.isCS_sRGB()) {
                param.setDestination(type.createBufferedImage(width, height));
            }
        });
        return param;
    }

    /** Takes the stored values where it can. getRGB converts them, which brightens grey images. */
    private static Bitmap toBitmap(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        ColorModel model = image.getColorModel();
        boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        if (!grey
                && !(model instanceof ComponentColorModel
                        && model.getColorSpace().getType() == ColorSpace.TYPE_RGB)) {
            return new Bitmap(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        }
        Raster raster = image.getRaster();
        double toByte = 255.0 / ((1L << model.getComponentSize(0)) - 1);
        int[] samples = new int[raster.getNumBands()];
        IntUnaryOperator band = index -> (int) (samples[index] * toByte + 0.5) & 255;
        return Bitmap.generate(width, height, (x, y) -> {
            raster.getPixel(x, y, samples);
            int color = Packed.of(band.applyAsInt(0), band.applyAsInt(grey ? 0 : 1), band.applyAsInt(grey ? 0 : 2));
            return model.hasAlpha() ? (band.applyAsInt(samples.length - 1) << 24) | (color & 0xffffff) : color;
        });
    }
}
