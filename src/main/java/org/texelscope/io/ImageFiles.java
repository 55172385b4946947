package org.texelscope.io;

import org.texelscope.problem.BadInputException;
import org.texelscope.texture.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.awt.image.ColorModel;
import java.awt.color.ColorSpace;
import javax.imageio.stream.FileImageInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.ImageReader;
import java.util.Iterator;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import java.nio.file.Path;
import java.awt.image.Raster;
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
                throw new BadInputException('"' + file.toString() + "\" is not an image that Texelscope can read. Save it as PNG or JPEG.");
            }
            return toBitmap(decode(readers.next(), in, file));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    public static void writePng(Bitmap picture, Path file) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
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
            return reader.read(0);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // ImageIO's readers throw all kinds of exception at a damaged file.
            throw new BadInputException('"' + file.toString() + "\" is damaged, or a variant that cannot be read (" + e.getMessage()
                    + "). Save it again as PNG.");
        } finally {
            reader.dispose();
        }
    }

    private static Bitmap toBitmap(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return new Bitmap(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        }
        // getRGB would treat grey values as linear light and brighten them.
        Raster raster = image.getRaster();
        double toByte = 255.0 / ((1L << model.getComponentSize(0)) - 1);
        return Bitmap.generate(width, height, (x, y) -> {
            int grey = (int) Math.round(raster.getSample(x, y, 0) * toByte);
            int alpha = model.hasAlpha() ? (int) Math.round(raster.getSample(x, y, 1) * toByte) : 255;
            return (alpha << 24) | (grey * 0x010101);
        });
    }
}
