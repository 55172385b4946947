package org.texelscope.figure.shadow;

import java.util.ArrayList;
import java.util.List;
import org.texelscope.figure.Subject;
import org.texelscope.figure.Texts;
import org.texelscope.figure.drawing.Framing;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.figure.drawing.Sketch;
import org.texelscope.figure.drawing.Stroke;
import org.texelscope.figure.drawing.Symbols;
import org.texelscope.geometry.MeshSlice;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.shadow.DepthMap;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.trace.ShadowTrace;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Surface;

/**
 * The plane through one column of a shadow map, which holds the light's rays for that column and the chosen point.
 * Its 2D coordinates are the distance along the ground and the height.
 */
final class ShadowSlice {
    /** Joining a cut into outlines takes the square of this in time. */
    private static final int MOST_JOINED = 1500;

    final ShadowMap map;
    final DepthMap depths;
    /** In texels. */
    final double mapX;

    private final Vec3 onPlane;
    private final Vec3 normal;
    private final Vec3 along;
    private final Vec3 up;

    ShadowSlice(Subject subject) {
        this.map = subject.shadowMap();
        this.depths = map.faces().get(subject.shadowFace());
        this.mapX = subject.shadowIfAny().map(shadow -> shadow.texel().x()).orElse(depths.size() / 2.0 + 0.25);
        this.onPlane = depths.toWorld(mapX, 0, 0);
        this.normal = depths.toWorld(mapX, 0, 1)
                .minus(onPlane)
                .cross(depths.toWorld(mapX, depths.size(), 1).minus(onPlane))
                .unit();
        // Seen from whichever side keeps the world's x, or else z, running to the right.
        Vec3 sideways =
                map.faces().size() > 1 ? normal : depths.viewpoint().axes().right();
        Vec3 level = sideways.cross(Vec3.Y).unitOr(Vec3.X);
        this.along = level.times((Math.abs(level.x()) > 0.05 ? level.x() : level.z()) < 0 ? -1 : 1);
        this.up = Vec3.Y.across(sideways).unitOr(Vec3.Z);
    }

    Vec2 flat(Vec3 world) {
        return new Vec2(world.dot(along), world.dot(up));
    }

    /** The point at a height in the column, in texels, and a depth. */
    Vec2 flat(double mapY, double depth) {
        return flat(depths.toWorld(mapX, mapY, depth));
    }

    /** A world point moved within the slice's two directions, so that it appears at a 2D position. */
    Vec3 moved(Vec3 world, Vec2 to) {
        Vec2 shift = to.minus(flat(world));
        return world.plus(along.times(shift.x())).plus(up.times(shift.y()));
    }

    int column() {
        return (int) Math.floor(mapX);
    }

    /** 1 outside the map, as where the light sees nothing. */
    double stored(int row) {
        return depths.contains(column(), row) ? depths.stored(column(), row) : 1;
    }

    List<MeshSlice.Segment> cut(Surface surface) {
        return MeshSlice.of(surface.mesh(), onPlane, normal);
    }

    /** Draws where the plane cuts each object, filled where the cut closes. */
    void drawObjects(Sketch sketch, Framing framing, Scene scene) {
        for (Surface surface : scene.surfaces()) {
            List<MeshSlice.Segment> segments = cut(surface);
            if (segments.size() <= MOST_JOINED) {
                for (List<Vec3> loop :
                        MeshSlice.loops(segments, 1e-5 * surface.mesh().bounds().radius())) {
                    sketch.polygon(
                            loop.stream().map(point -> framing.map(flat(point))).toList(),
                            Ink.MUTED.faded(0.28),
                            Stroke.NONE);
                }
            }
            segments.forEach(segment ->
                    sketch.line(framing.map(flat(segment.from())), framing.map(flat(segment.to())), Ink.MUTED.line(2)));
        }
    }

    /** Draws what the map remembers: for each texel, a flat step at its stored depth. */
    void drawStored(Sketch sketch, Framing framing, double width) {
        List<Vec2> stairs = new ArrayList<>();
        Rect nearby = framing.area().inset(-framing.area().width());
        for (int row = 0; row <= depths.size(); row++) {
            Vec2 start = framing.map(flat(row, stored(row)));
            Vec2 end = framing.map(flat(row + 1, stored(row)));
            boolean drawn = stored(row) < 1 && nearby.contains(start);
            if (!stairs.isEmpty()
                    && (!drawn || stairs.get(stairs.size() - 1).distance(start) > 3 * start.distance(end) + 3)) {
                sketch.polyline(stairs, Ink.TEXEL.line(width));
                stairs = new ArrayList<>();
            }
            if (drawn) {
                stairs.addAll(List.of(start, end));
            }
        }
    }

    /** Draws the point's own depth and the stored one as two arrows side by side, both from the map. */
    void drawDepths(Sketch sketch, Framing framing, ShadowTrace shadow) {
        Vec2 start = framing.map(flat(shadow.texel().y(), 0));
        Vec2 point = framing.map(flat(shadow.texel().y(), shadow.depth()));
        Vec2 stored = framing.map(flat(shadow.texel().y(), shadow.stored()));
        Vec2 back = start.minus(point).unit();
        Vec2 aside = back.perpendicular().times(back.perpendicular().x() > 0 ? 5 : -5);
        double reach = framing.area().width() + framing.area().height();
        Vec2 from = point.plus(back.times(Math.min(reach, start.distance(point))));
        sketch.arrow(from.plus(aside), point.plus(aside), Ink.PIXEL.line(2.5));
        Symbols.pixel(sketch, point);
        if (shadow.centre().inMap()) {
            sketch.arrow(from.minus(aside), stored.minus(aside), Ink.TEXEL.line(2.5));
            sketch.note(
                    stored.minus(aside).plus(back.times(22)),
                    aside.times(-1),
                    "stored " + Texts.number(shadow.stored(), 3),
                    Ink.TEXEL.text().bold());
        }
        sketch.note(
                point.plus(aside).plus(back.times(22)),
                aside,
                "depth " + Texts.number(shadow.depth(), 3),
                Ink.PIXEL.text().bold());
    }
}
