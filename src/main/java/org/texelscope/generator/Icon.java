package org.texelscope.generator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.texelscope.geometry.Vec2;
import org.texelscope.texture.Bitmap;
import org.texelscope.texture.Packed;

/** The program's icon: a lens over texels, with one of them chosen. */
final class Icon {
    private static final int SIZE = 256;
    private static final int SAMPLES_A_SIDE = 4;
    private static final Vec2 LENS = new Vec2(0.45, 0.45);
    private static final int WHITE = 0xfff6f8fa;

    private Icon() {}

    static Bitmap image() {
        int side = SIZE * SAMPLES_A_SIDE;
        return Bitmap.generate(side, side, (x, y) -> colorAt(new Vec2((x + 0.5) / side, (y + 0.5) / side)))
                .reduced(SIZE, SIZE);
    }

    /** Windows' icon file: a directory of one entry, and then the PNG. */
    static byte[] ico(byte[] png) {
        return ByteBuffer.allocate(22 + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(22)
                .put(png)
                .array();
    }

    /** The Mac's: "ic08" is a PNG of 256 a side. */
    static byte[] icns(byte[] png) {
        return ByteBuffer.allocate(16 + png.length)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length)
                .put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png)
                .array();
    }

    private static int colorAt(Vec2 point) {
        Vec2 fromLens = point.minus(LENS);
        double radius = fromLens.length();
        boolean onHandle = point.x() > 0.6 && point.x() + point.y() < 1.62 && Math.abs(point.x() - point.y()) < 0.06;
        if (radius < 0.25) {
            long column = Math.round(fromLens.x() / 0.17);
            long row = Math.round(fromLens.y() / 0.17);
            return column == 0 && row == 0 ? 0xffffb000 : (column + row) % 2 == 0 ? 0xff9fd0ff : 0xff1f6feb;
        } else if (radius < 0.305 || onHandle) {
            return WHITE;
        }
        boolean onTile =
                Math.hypot(Math.max(0, Math.abs(point.x() - 0.5) - 0.28), Math.max(0, Math.abs(point.y() - 0.5) - 0.28))
                        < 0.18;
        return (onTile ? Packed.OPAQUE : 0)
                | (((int) (point.x() * 12) + (int) (point.y() * 12)) % 2 == 0 ? 0x14233f : 0x1c3460);
    }
}
