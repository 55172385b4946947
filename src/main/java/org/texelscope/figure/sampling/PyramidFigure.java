package org.texelscope.figure.sampling;

import org.texelscope.texture.Bitmap;
import org.texelscope.support.Decimals;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.figure.drawing.Ink;
import java.util.stream.IntStream;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.figure.ShareBar;
import org.texelscope.figure.drawing.Side;
import org.texelscope.figure.drawing.Sketch;
import org.texelscope.figure.Subject;
import org.texelscope.figure.TexelWindow;
import org.texelscope.figure.Texts;
import org.texelscope.texture.Texture;
import org.texelscope.geometry.Vec2;
/** The levels at their true relative sizes, and the memory that they add. */
public final class PyramidFigure {
    private static final double GAP = 4;

    private PyramidFigure() {}

    public static Drawing draw(Subject subject, Sketch sketch) {
        SampleTrace sample = subject.sample();
        Texture texture = sample.texture();
        Rect room = sketch.panel();
        // Level 0 on the left and the rest in a column beside it take one and a half times its width.
        Rect pictures = room.inset(0, 88, 62, 0).fit(1.5 * texture.width() / texture.height());
        double scale = (pictures.height() - GAP * 4) / texture.height();
        Vec2 corner = pictures.at(0, 0);
        double freeY = corner.y();
        for (int level = 0; level <= texture.lastLevel(); level++) {
            Bitmap image = texture.level(level);
            Rect area = new Rect(corner.x(), corner.y(), Math.max(1, image.width() * scale), Math.max(1, image.height() * scale));
            TexelWindow.whole(sketch, texture, sample.face(), level, area, subject.hovered());
            boolean read = sample.weightOf(level) > 0;
            if (read) {
                sketch.outline(area.inset(-1), Ink.PIXEL.line(2));
            }
            String label = level + ": " + Texts.size(image);
            if (level == 0) {
                sketch.tag(area.at(0, 0).plus(0, 14), Side.RIGHT, label, read ? Ink.PIXEL : Ink.TEXT);
            } else if (area.centre().y() >= freeY && area.centre().y() < room.bottom() - 62) {
                sketch.text(area.at(1, 0.5).plus(8, 0), label, (read ? Ink.PIXEL : Ink.MUTED).text().small().left());
                freeY = area.centre().y() + 14;
            }
            corner = level == 0 ? area.at(1, 0).plus(GAP, 0) : area.at(0, 1).plus(0, Math.min(GAP, area.height()));
        }
        String total = memory(sketch, room.bottomStrip(54), texture);
        return sketch.finish("A mipmap pyramid of " + Decimals.counted(texture.lastLevel() + 1, "level") + ": " + total + ".");
    }

    private static String memory(Sketch sketch, Rect area, Texture texture) {
        double base = texture.level(0).colors().length;
        double full = Math.max(4 / 3.0 * base, texture.mipmaps().texelCount());
        Rect bar = new Rect(area.x(), area.y() + 18, area.width(), 20);
        ShareBar.draw(sketch, bar, IntStream.rangeClosed(0, texture.lastLevel())
                .mapToObj(level -> {
                    int texels = texture.level(level).colors().length;
                    return new ShareBar.Part(texels / full, Ink.TEXEL.faded(level % 2 == 0 ? 0.3 : 0.55),
                            level == 0 ? "level 0" : "1/" + Math.round(base / texels), Ink.TEXT.tone());
                })
                .toList());
        String total = Decimals.counted(texture.texelCount(), "texel") + " = " + Texts.number(texture.texelCount() / base, 4) + " × level 0";
        sketch.text(area.at(0, 0).plus(0, 7), total, Ink.TEXT.text().left());
        sketch.text(bar.at(base / full, 1).plus(0, 10), "1", Ink.MUTED.text().small());
        sketch.text(bar.at(4 / 3.0 * base / full, 1).plus(0, 10), "4/3", Ink.MUTED.text().small());
        return total;
    }
}
