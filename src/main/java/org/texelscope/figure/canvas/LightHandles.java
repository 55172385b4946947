package org.texelscope.figure.canvas;

import java.util.function.Function;
import org.texelscope.figure.drawing.Edit;
import org.texelscope.figure.drawing.Framing;
import org.texelscope.figure.drawing.Ink;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.figure.drawing.Sketch;
import org.texelscope.figure.drawing.Stroke;
import org.texelscope.figure.drawing.Symbols;
import org.texelscope.figure.drawing.Tone;
import org.texelscope.geometry.Axes;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
import org.texelscope.render.Frame;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.scene.Light;

/** A sun on the picture for each light, which drags it. */
final class LightHandles {
    private LightHandles() {}

    static void draw(Sketch sketch, Framing framing, Frame frame) {
        if (frame.scene().surfaces().stream()
                .noneMatch(surface -> surface.material().isLit())) {
            return;
        }
        Viewpoint eye = frame.viewpoint();
        for (Light light : frame.scene().lights()) {
            Vec3 screen = eye.project(light.position());
            Vec2 at = framing.map(new Vec2(screen.x(), screen.y()));
            if (light.type() == Light.Type.POINT
                    && eye.faces(light.position())
                    && framing.area().contains(at)) {
                sun(sketch, light, at, pointer -> {
                    Vec2 pixel = framing.unmap(framing.area().inset(1).clamp(pointer));
                    return eye.unproject(pixel.x(), pixel.y(), screen.z());
                });
            } else {
                onDome(sketch, framing.area(), eye.axes(), light);
            }
        }
    }

    /** A light that is far away or out of sight shows by its direction, on a dome over the picture. */
    private static void onDome(Sketch sketch, Rect pane, Axes eye, Light light) {
        double radius = 0.45 * Math.min(pane.width(), pane.height());
        Vec3 towards = light.axes().forward().times(-1);
        Vec2 at = pane.centre().plus(new Vec2(towards.dot(eye.right()), -towards.dot(eye.up())).times(radius));
        double side = towards.dot(eye.forward()) > 0 ? 1 : -1;
        Vec2 inwards = pane.centre().minus(at).unit();
        sketch.arrow(at.plus(inwards.times(18)), at.plus(inwards.times(40)), Ink.LIGHT.overPicture(1.5));
        sun(sketch, light, at, pointer -> {
            Vec2 offset = pointer.minus(pane.centre()).times(1 / radius);
            double ahead = side * Math.sqrt(Math.max(1e-4, 1 - offset.dot(offset)));
            Vec3 direction = eye.world(offset.x(), -offset.y(), ahead)
                    .minus(eye.origin())
                    .unit();
            return light.target().plus(direction.times(light.position().distance(light.target())));
        });
    }

    private static void sun(Sketch sketch, Light light, Vec2 at, Function<Vec2, Vec3> positionAt) {
        sketch.circle(at, 17, Tone.PLATE.faded(0.6), Stroke.NONE);
        Symbols.sun(sketch, at, Ink.LIGHT.bright());
        sketch.handle(
                "light " + light.name(),
                at,
                pointer -> Edit.assign(Light.POSITION.of(light.name()), positionAt.apply(pointer)));
    }
}
