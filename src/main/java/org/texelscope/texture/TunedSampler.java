package org.texelscope.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texelscope.simd.LevelKernels;

/** The sampler's tuned twin. It leaves to the plain one whatever is listened to, elliptical, or finer than bytes. */
public final class TunedSampler extends Sampler {
    private final TunedReader reader = new TunedReader();
    private final float[] probes = Lookups.column();
    private final float[] stepU = Lookups.column();
    private final float[] stepV = Lookups.column();

    @Override
    public void sample(Texture texture, Lookups at, int count, Colors result, @Nullable TapListener listener) {
        if (listener != null || texture.usesEwa() || texture.level(0).exact() != null) {
            super.sample(texture, at, count, result, listener);
            return;
        }
        LevelChoice levels = levels();
        int most = choose(texture, at, count);
        result.clear(count);
        boolean spreads = texture.sampling().anisotropy() > 1;
        for (int probe = 0; probe < most; probe++) {
            if (spreads) {
                LevelKernels.placeProbe(probe, probes, at.u, stepU, probeU, probeWeight, count);
                LevelKernels.placeProbe(probe, probes, at.v, stepV, probeV, probeWeight, count);
            } else {
                placeAtCentres(at, count);
            }
            texture.sampling().wrapS().limit(probeU, count);
            texture.sampling().wrapT().limit(probeV, count);
            for (int coarser = 0; coarser <= (texture.sampling().min().blendsLevels() ? 1 : 0); coarser++) {
                LevelKernels.weighLevel(coarser, probeWeight, levels.coarseWeight, reader.weight, count);
                if (anyAboveZero(reader.weight, count)) {
                    reader.read(texture, probeU, probeV, at.face, levels.fineLevel, coarser, count, result);
                }
            }
        }
        finishAlpha(texture, count, result);
    }

    /** Returns the most probes that any lookup has. */
    private int choose(Texture texture, Lookups at, int count) {
        LevelChoice levels = levels();
        Sampling sampling = texture.sampling();
        if (!at.hasSlopes) {
            Arrays.fill(levels.fineLevel, 0);
            Arrays.fill(levels.coarseWeight, 0);
            Arrays.fill(reader.bilinear, sampling.mag() == Filter.LINEAR ? 1 : 0);
            return 1;
        }
        LevelKernels.length(at.dudx, at.dvdx, texture.width(), texture.height(), levels.lengthX, count);
        LevelKernels.length(at.dudy, at.dvdy, texture.width(), texture.height(), levels.lengthY, count);
        LevelKernels.alongLonger(levels.lengthX, levels.lengthY, levels.lengthX, levels.lengthY, levels.rho, count);

        levels.countProbes(sampling, count);
        LevelKernels.logarithm(levels.width, (float) sampling.lodBias(), levels.lod, count);
        LevelKernels.pickLevels(
                levels.lod,
                sampling.min().usesMipmaps() ? texture.lastLevel() : 0,
                sampling.min().blendsLevels() ? 1 : 0,
                levels.fineLevel,
                levels.coarseWeight,
                count);
        LevelKernels.ifMinified(
                levels.lod,
                sampling.min().withinLevel() == Filter.LINEAR ? 1 : 0,
                sampling.mag() == Filter.LINEAR ? 1 : 0,
                reader.bilinear,
                count);
        return sampling.anisotropy() == 1 ? 1 : aimProbes(at, count);
    }

    private int aimProbes(Lookups at, int count) {
        LevelChoice levels = levels();
        LevelKernels.alongLonger(levels.lengthX, levels.lengthY, at.dudx, at.dudy, stepU, count);
        LevelKernels.alongLonger(levels.lengthX, levels.lengthY, at.dvdx, at.dvdy, stepV, count);
        Arrays.fill(probes, 1);
        int most = 1;
        for (int i = 0; i < count; i++) {
            probes[i] = levels.probes[i];
            most = Math.max(most, levels.probes[i]);
        }
        return most;
    }

    private static boolean anyAboveZero(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            if (values[i] > 0) {
                return true;
            }
        }
        return false;
    }
}
