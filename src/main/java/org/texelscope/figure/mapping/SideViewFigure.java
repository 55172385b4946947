package org.texelscope.figure.mapping;

import org.texelscope.geometry.Axes;
import java.util.Collections;
import java.util.Comparator;
import org.texelscope.figure.drawing.Drawing;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.Frame;
import org.texelscope.figure.drawing.Framing;
import java.util.function.Function;
import org.texelscope.figure.drawing.Ink;
import java.util.stream.IntStream;
import java.util.List;
import org.texelscope.figure.NothingToShowException;
import java.util.Optional;
import org.texelscope.figure.drawing.Rect;
import org.texelscope.figure.drawing.Side;
import org.texelscope.figure.drawing.Sketch;
import java.util.stream.Stream;
import org.texelscope.figure.drawing.Stroke;
import org.texelscope.figure.Subject;
import org.texelscope.scene.Surface;
import org.texelscope.figure.drawing.Symbols;
import org.texelscope.figure.Texts;
import org.texelscope.figure.drawing.Tone;
import org.texelscope.geometry.Vec2;
import org.texelscope.geometry.Vec3;
/** The eye, the screen and the surface seen edge on: equal steps on screen land unequally on the surface. */
public final class SideViewFigure {
    private static final int STEPS = 8;
    private static final int COLORS_PER_STEP = 20;

    /** A point of the surface in the side view: x ahead of the eye, y across. */
    private record Hit(Vec2 at, Fragment fragment) {}

    private SideViewFigure() {}

    public static Drawing draw(Subject subject, Sketch sketch) {
        boolean alongRow = depthChange(subject, 1, 0) >= depthChange(subject, 0, 1);
        Vec2 step = alongRow ? new Vec2(1, 0) : new Vec2(0, 1);
        Axes eyeAxes = subject.frame().viewpoint().axes();
        Function<Fragment, Hit> toHit = fragment -> {
            Vec3 local = eyeAxes.local(fragment.position());
            return new Hit(new Vec2(local.z(), alongRow ? -local.x() : local.y()), fragment);
        };
        List<Hit> hits = walk(subject, step).stream().map(toHit).toList();
        if (hits.size() <= STEPS * COLORS_PER_STEP) {
            throw new NothingToShowException("This pixel is too near the horizon to draw from the side. Click a nearer one.");
        }
        List<Vec2> everything = Stream.concat(Stream.of(Vec2.ZERO), hits.stream().map(Hit::at)).toList();
        Framing framing = Framing.upright(Rect.enclosing(everything), sketch.panel().inset(20, 12, 20, 16));
        double screenDistance = 0.8 * hits.stream().mapToDouble(hit -> hit.at().x()).min().orElseThrow();
        Function<Hit, Vec2> onScreen = hit -> framing.map(hit.at().times(screenDistance / hit.at().x()));
        Function<Hit, Vec2> onSurface = hit -> framing.map(hit.at());
        Vec2 eye = framing.map(Vec2.ZERO);

        List<Hit> marks = IntStream.rangeClosed(0, STEPS).mapToObj(i -> hits.get(i * COLORS_PER_STEP)).toList();
        for (int i = 0; i <= STEPS; i++) {
            if (i % 2 == 1) {
                sketch.polygon(List.of(eye, onSurface.apply(marks.get(i - 1)), onSurface.apply(marks.get(i))), Ink.EYE.faded(0.12), Stroke.NONE);
            }
            sketch.line(eye, onSurface.apply(marks.get(i)), Ink.EYE.faded(0.55).line(1));
        }
        ribbon(sketch, hits, onSurface);
        ribbon(sketch, hits, onScreen);
        marks.forEach(mark -> sketch.dot(onSurface.apply(mark), 3.5, Ink.EYE.bright()));
        Hit chosen = toHit.apply(subject.fragment());
        sketch.line(eye, onSurface.apply(chosen), Ink.PIXEL.line(2));
        Symbols.pixel(sketch, onSurface.apply(chosen));
        Symbols.eye(sketch, eye, Side.RIGHT);

        Vec2 screenTop = Collections.min(List.of(onScreen.apply(marks.get(0)), onScreen.apply(marks.get(STEPS))), Comparator.comparingDouble(Vec2::y));
        sketch.note(screenTop, new Vec2(-1, -1), "screen", Ink.MUTED.text());
        double first = labelStep(sketch, framing, marks.get(0), marks.get(1), eye);
        double last = labelStep(sketch, framing, marks.get(STEPS - 1), marks.get(STEPS), eye);
        sketch.note(onSurface.apply(chosen), onSurface.apply(chosen).minus(eye), "w " + Texts.number(subject.fragment().triangle().w()), Ink.PIXEL.text());
        sketch.note(sketch.bounds().at(0, 1), Side.RIGHT, alongRow ? "the pixel's row, from above" : "the pixel's column, from the side", Ink.MUTED.text().small());
        return sketch.finish("Eight equal steps on screen. The first covers " + Texts.number(first) + " units of surface and the last " + Texts.number(last) + ".");
    }

    private static double depthChange(Subject subject, int right, int down) {
        double here = subject.fragment().triangle().oneOverW();
        return subject.nearby(right, down).map(next -> Math.abs(next.triangle().oneOverW() - here)).orElse(here);
    }

    /** Evenly spaced on screen, over the unbroken run of the pixel's surface, each on the triangle that is seen there. */
    private static List<Fragment> walk(Subject subject, Vec2 step) {
        Vec2 from = endOfRun(subject, step.times(-1));
        Vec2 to = endOfRun(subject, step);
        int count = STEPS * COLORS_PER_STEP;
        return IntStream.rangeClosed(0, count).mapToObj(i -> from.mix(to, (double) i / count))
                .flatMap(screen -> fragmentAt(subject.frame(), screen).flatMap(seen -> subject.frame().probe(screen, seen.triangle())).stream())
                .toList();
    }

    private static Vec2 endOfRun(Subject subject, Vec2 step) {
        Vec2 end = subject.pixel().centre();
        Surface surface = subject.fragment().surface();
        while (subject.frame().surfaceAt((int) Math.floor(end.x() + step.x()), (int) Math.floor(end.y() + step.y())).filter(surface::equals).isPresent()) {
            end = end.plus(step);
        }
        return end;
    }

    private static Optional<Fragment> fragmentAt(Frame frame, Vec2 screen) {
        return Optional.ofNullable(frame.probe((int) screen.x(), (int) screen.y()).fragment());
    }

    /** A thick line in the colours that the renderer gave its points. */
    private static void ribbon(Sketch sketch, List<Hit> hits, Function<Hit, Vec2> place) {
        sketch.polyline(hits.stream().map(place).toList(), Ink.MUTED.line(9));
        for (int i = 1; i < hits.size(); i++) {
            Vec2 from = place.apply(hits.get(i - 1));
            sketch.line(from, place.apply(hits.get(i)), Tone.of(hits.get(i).fragment().shaded()).line(7));
            sketch.reserve(Rect.around(from, 7, 7));
        }
    }

    private static double labelStep(Sketch sketch, Framing framing, Hit from, Hit to, Vec2 eye) {
        double length = from.fragment().position().distance(to.fragment().position());
        Vec2 start = framing.map(from.at());
        Vec2 end = framing.map(to.at());
        Vec2 normal = end.minus(start).unit().perpendicular();
        Vec2 behind = normal.times(normal.dot(start.minus(eye)) < 0 ? -10 : 10);
        sketch.polyline(List.of(start.plus(behind.times(0.7)), start.plus(behind), end.plus(behind), end.plus(behind.times(0.7))), Ink.TEXT.line(1.5));
        sketch.note(start.mix(end, 0.5).plus(behind), behind, Texts.number(length) + " long", Ink.TEXT.text());
        return length;
    }
}
