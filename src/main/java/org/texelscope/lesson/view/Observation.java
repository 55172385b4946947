package org.texelscope.lesson.view;

import java.util.List;
import org.texelscope.expression.Scope;
import org.texelscope.expression.Value;
import org.texelscope.figure.canvas.View;
import org.texelscope.render.truth.Truth;

/** A shot, rendered and probed. The first view is the scene itself; the rest are its variants. */
public record Observation(Shot shot, List<View> views) implements Scope {
    public View main() {
        return views.get(0);
    }

    public boolean isFinished() {
        return views.stream().allMatch(view -> !view.isTruth() || view.truthSamples() == Truth.SAMPLES);
    }

    /** The same pictures, with another pixel chosen. */
    public Observation at(int x, int y) {
        return new Observation(
                shot.withPixel(x, y, main().frame().size()),
                views.stream()
                        .map(view -> new View(
                                view.label(),
                                view.frame(),
                                view.picture(),
                                view.frame().probe(x, y),
                                view.truthSamples()))
                        .toList());
    }

    @Override
    public Value valueOf(String name) {
        return LiveNames.valueOf(name, this);
    }
}
