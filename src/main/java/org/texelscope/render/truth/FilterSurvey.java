package org.texelscope.render.truth;

import java.util.List;
import java.util.stream.Stream;
import org.texelscope.render.Frame;
import org.texelscope.render.raster.Viewpoint;
import org.texelscope.scene.Light;
import org.texelscope.scene.Options;
import org.texelscope.scene.Scene;
import org.texelscope.scene.Surface;
import org.texelscope.support.Cache;
import org.texelscope.texture.AnisotropicFilter;
import org.texelscope.texture.MinFilter;
import org.texelscope.texture.Sampling;

/** Draws one scene with each filter in turn, and measures its error against the truth and the texels that it read. */
public final class FilterSurvey {
    /** A filter to try. */
    public record Candidate(String name, MinFilter min, int anisotropy, AnisotropicFilter kind) {
        public boolean describes(Sampling sampling) {
            return min == sampling.min()
                    && anisotropy == sampling.anisotropy()
                    && (anisotropy == 1 || kind == sampling.anisotropicFilter());
        }
    }

    /** The reads are an average over the pixels that read any. */
    public record Result(Candidate filter, double reads, double rms) {}

    private record Key(List<Surface> surfaces, List<Light> lights, Options options, Viewpoint viewpoint) {}

    /** The truth takes 256 renders, so larger pictures are surveyed at this many pixels a side. */
    private static final int LONGEST_SIDE = 160;

    private static final List<Candidate> CANDIDATES = Stream.of(
                    Stream.of(
                            plain("nearest", MinFilter.NEAREST),
                            plain("bilinear", MinFilter.LINEAR),
                            plain("trilinear", MinFilter.LINEAR_MIPMAP_LINEAR)),
                    Stream.of(2, 4, 8, 16)
                            .map(most -> new Candidate(
                                    most + "×", MinFilter.LINEAR_MIPMAP_LINEAR, most, AnisotropicFilter.PROBES)),
                    Stream.of(new Candidate("EWA", MinFilter.LINEAR_MIPMAP_LINEAR, 16, AnisotropicFilter.EWA)))
            .flatMap(some -> some)
            .toList();
    private static final Cache<Key, List<Result>> RECENT = Cache.ofEntries(2);

    private FilterSurvey() {}

    /** Slow, unless only the filter or the pixel has changed since the last time. */
    public static List<Result> of(Frame frame) {
        Scene scene = Truth.unfiltered(frame.scene()).withoutOverlay();
        Viewpoint viewpoint = frame.viewpoint().resized(frame.size().atMost(LONGEST_SIDE));
        return RECENT.get(new Key(scene.surfaces(), scene.lights(), scene.options(), viewpoint), () -> {
            Truth truth = new Truth(frame.renderer(), scene, viewpoint);
            while (!truth.isFinished()) {
                truth.refine();
            }
            return CANDIDATES.stream()
                    .map(filter -> {
                        Frame drawn = frame.renderer()
                                .render(
                                        scene.mapTextures(texture -> texture.with(texture.sampling()
                                                .filtered(filter.min(), filter.anisotropy(), filter.kind()))),
                                        viewpoint);
                        return new Result(
                                filter,
                                drawn.averageReads(),
                                Difference.between(drawn.picture(), truth.picture())
                                        .rms());
                    })
                    .toList();
        });
    }

    private static Candidate plain(String name, MinFilter min) {
        return new Candidate(name, min, 1, AnisotropicFilter.PROBES);
    }
}
