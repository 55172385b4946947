package org.texelscope.figure.shadow;

import java.util.List;
import org.texelscope.figure.NothingToShowException;
import org.texelscope.figure.Subject;
import org.texelscope.figure.Texts;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.figure.drawing.Framing;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.figure.drawing.Side;
import org.texelscope.figure.drawing.Sketch;
import org.texelscope.figure.drawing.Stroke;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.trace.ShadowTrace;

/** A cross-section along the light's ray through the point: the real surfaces, the stored steps, and the two depths. */
public final class ShadowSectionFigure {
    /** A lit point has nothing in front of it to frame, so the view closes in to this many texels either side. */
    private static final int TEXELS_AROUND = 4;

    private ShadowSectionFigure() {}

    public static Drawing draw(Subject subject, Sketch sketch) {
        ShadowTrace shadow = subject.shadow();
        if (!shadow.centre().inMap()) {
            throw new NothingToShowException(
                    "This point falls outside the shadow map, so it counts as lit. Click nearer the light's target.");
        }
        ShadowSlice slice = new ShadowSlice(subject);
        double y = shadow.texel().y();
        Vec2 point = slice.flat(y, shadow.depth());
        Vec2 stored = shadow.stored() < 1 ? slice.flat(y, shadow.stored()) : point;
        double texel = point.distance(slice.flat(y + 1, shadow.depth()));
        Rect region =
                Rect.between(point, stored).inset(-Math.max(TEXELS_AROUND * texel, 0.42 * point.distance(stored)));
        Framing framing = Framing.upright(region, sketch.panel());
        sketch.clipped(sketch.bounds().inset(4), () -> {
            if (texel * framing.scale() > 8) {
                drawLanes(sketch, slice, framing, shadow);
            }
            slice.drawObjects(sketch, framing, subject.frame().scene());
            slice.drawStored(sketch, framing, 2.5);
            sketch.note(
                    sketch.bounds().at(1, 0),
                    Side.LEFT,
                    Verdict.of(shadow),
                    Ink.TEXT.text().bold());
            sketch.note(
                    sketch.bounds().at(0, 1),
                    Side.RIGHT,
                    "— surface",
                    Ink.MUTED.text().small());
            sketch.note(
                    sketch.bounds().at(1, 1),
                    Side.LEFT,
                    "▬ what the map stores",
                    Ink.TEXEL.text().small());
            slice.drawDepths(sketch, framing, shadow);
        });
        return sketch.finish("The point's depth is " + Texts.number(shadow.depth(), 3) + " and the map stores "
                + Texts.number(shadow.stored(), 3) + ", so it is " + Verdict.of(shadow) + ".");
    }

    /** The beam that each texel stands for. */
    private static void drawLanes(Sketch sketch, ShadowSlice slice, Framing framing, ShadowTrace shadow) {
        int own = shadow.centre().y();
        for (int row = Math.max(0, own - 40); row < Math.min(slice.depths.size(), own + 40); row++) {
            double end = slice.stored(row);
            List<Vec2> lane =
                    List.of(slice.flat(row, 0), slice.flat(row + 1, 0), slice.flat(row + 1, end), slice.flat(row, end));
            sketch.polygon(
                    framing.map(lane), Ink.LIGHT.faded(row == own ? 0.28 : row % 2 == 0 ? 0.12 : 0.06), Stroke.NONE);
        }
    }
}
