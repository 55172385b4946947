package org.texelscope.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a texture for a batch of pixels, in layers: choose the levels, spread the probes, then let
 * {@link LevelReader} locate, wrap and fetch the texels. It holds scratch columns, so each thread needs its own.
 */
public class Sampler {
    private final LevelChoice levels = new LevelChoice();
    private final LevelReader reader = new LevelReader();
    private final EllipseReader ellipses = new EllipseReader();
    final float[] probeU = Lookups.column();
    final float[] probeV = Lookups.column();
    final float[] probeWeight = Lookups.column();

    /** The columns that the last call to {@link #sample} worked from. */
    public LevelChoice levels() {
        return levels;
    }

    public void sample(Texture texture, Lookups at, int count, Colors result, @Nullable TapListener listener) {
        levels.choose(texture, at, count);
        result.clear(count);
        for (int probe = 0; anyNeeds(probe, count); probe++) {
            if (texture.sampling().anisotropy() > 1) {
                placeProbe(probe, at, count);
            } else {
                placeAtCentres(at, count);
            }
            texture.sampling().wrapS().limit(probeU, count);
            texture.sampling().wrapT().limit(probeV, count);
            for (int coarser = 0; coarser <= 1; coarser++) {
                if (weighLevel(coarser, count)) {
                    if (texture.usesEwa()) {
                        readEllipses(texture, at, count, result, listener);
                    }
                    reader.locate(texture, probeU, probeV, levels.bilinear, count);
                    reader.accumulate(texture, at.face, levels.bilinear, count, result, listener);
                }
            }
        }
        finishAlpha(texture, count, result);
    }

    /** An image with no alpha is opaque, whatever the rounding of its weights. */
    static void finishAlpha(Texture texture, int count, Colors result) {
        if (!texture.mipmaps().hasAlpha()) {
            Arrays.fill(result.alpha, 0, count, 1);
        }
    }

    void placeAtCentres(Lookups at, int count) {
        System.arraycopy(at.u, 0, probeU, 0, count);
        System.arraycopy(at.v, 0, probeV, 0, count);
        Arrays.fill(probeWeight, 0, count, 1);
    }

    /** Where a probe lies along the longer step, from −½ to ½. A lone probe lies at the centre. */
    public static float probeOffset(int probe, int probes) {
        return (probe + 0.5f) / probes - 0.5f;
    }

    private void placeProbe(int probe, Lookups at, int count) {
        for (int i = 0; i < count; i++) {
            int probes = levels.probes[i];
            float offset = probeOffset(probe, probes);
            boolean alongX = levels.lengthX[i] > levels.lengthY[i];
            probeU[i] = at.u[i] + offset * (alongX ? at.dudx[i] : at.dudy[i]);
            probeV[i] = at.v[i] + offset * (alongX ? at.dvdx[i] : at.dvdy[i]);
            probeWeight[i] = probe < probes ? 1f / probes : 0;
        }
    }

    /** Takes over the pixels that are minified along either step, and leaves the rest to the ordinary filter. */
    private void readEllipses(Texture texture, Lookups at, int count, Colors result, @Nullable TapListener listener) {
        for (int i = 0; i < count; i++) {
            if (reader.weight[i] > 0 && levels.rho[i] > 1) {
                ellipses.accumulate(texture, at, i, reader.level[i], reader.weight[i], result, listener);
                reader.weight[i] = 0;
            }
        }
    }

    private boolean anyNeeds(int probe, int count) {
        for (int i = 0; i < count; i++) {
            if (probe < levels.probes[i]) {
                return true;
            }
        }
        return false;
    }

    /** Aims the reader at each pixel's fine level (0) or the next one (1). Returns false if no pixel needs it. */
    private boolean weighLevel(int coarser, int count) {
        boolean needed = false;
        for (int i = 0; i < count; i++) {
            float weight = probeWeight[i] * (coarser == 0 ? 1 - levels.coarseWeight[i] : levels.coarseWeight[i]);
            reader.weight[i] = weight;
            reader.level[i] = weight > 0 ? levels.fineLevel[i] + coarser : 0;
            needed |= weight > 0;
        }
        return needed;
    }
}
