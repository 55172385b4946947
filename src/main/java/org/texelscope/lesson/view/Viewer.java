package org.texelscope.lesson.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelscope.figure.canvas.View;
import org.texelscope.render.Frame;
import org.texelscope.render.Renderer;
import org.texelscope.render.raster.Size;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.render.trace.PixelTrace;
import org.texelscope.render.truth.Truth;
import org.texelscope.scene.Scene;
import org.texelscope.scene.SceneBuilder;
import org.texelscope.scene.Settings;
import org.texelscope.support.SlowWork;

/** Renders shots, and keeps the last one's pictures, so that choosing another pixel redraws nothing. Use it from one thread. */
public final class Viewer {
    private record Key(Settings settings, Size size, boolean isTruth) {}

    private record Drawn(Frame frame, @Nullable Truth truth) {}

    private final SceneBuilder builder;
    private final Renderer renderer;
    private Map<Key, Drawn> kept = Map.of();

    public Viewer(SceneBuilder builder, Renderer renderer) {
        this.builder = builder;
        this.renderer = renderer;
    }

    /** A truth starts with one sample for each pixel: {@link #refine} adds the rest. */
    public Observation observe(Shot shot, Size size) {
        Map<Key, Drawn> used = new HashMap<>();
        List<View> views = new ArrayList<>();
        for (Variant variant : Stream.concat(Stream.of(new Variant(List.of(), false)), shot.variants().stream())
                .toList()) {
            Key key = new Key(variant.applyTo(shot.settings()), size, variant.isTruth());
            Drawn drawn = used.computeIfAbsent(
                    key, wanted -> Optional.ofNullable(kept.get(wanted)).orElseGet(() -> draw(wanted)));
            PixelTrace pixel = drawn.frame().probe(shot.pixelX(size), shot.pixelY(size));
            Truth truth = drawn.truth();
            views.add(
                    truth == null
                            ? new View(
                                    shot.label(key.settings()),
                                    drawn.frame(),
                                    drawn.frame().picture(),
                                    pixel,
                                    0)
                            : new View("truth", drawn.frame(), truth.picture(), pixel, truth.samplesDone()));
        }
        kept = used;
        return new Observation(shot, List.copyOf(views));
    }

    /** Adds a sample to each unfinished truth of the last shot. Returns false if there was none. */
    public boolean refine() {
        List<Truth> unfinished = kept.values().stream()
                .flatMap(drawn -> Stream.ofNullable(drawn.truth()))
                .filter(truth -> !truth.isFinished())
                .toList();
        unfinished.forEach(Truth::refine);
        return !unfinished.isEmpty();
    }

    public Observation observeFully(Shot shot, Size size) {
        Observation observation = observe(shot, size);
        if (observation.isFinished()) {
            return observation;
        }
        while (refine()) {
            SlowWork.stopIfCancelled();
        }
        return observe(shot, size);
    }

    private Drawn draw(Key key) {
        Scene scene = builder.build(key.settings());
        if (!key.isTruth()) {
            return new Drawn(renderer.render(scene, key.size()), null);
        }
        Truth truth = new Truth(renderer, scene, Viewpoint.of(scene.camera(), key.size()));
        truth.refine();
        return new Drawn(renderer.render(Truth.unfiltered(scene), key.size()), truth);
    }
}
