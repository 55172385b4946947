package org.texelscope.render.raster;

import org.texelscope.simd.TexelKernels;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Packed;
import org.texelscope.texture.Sampler;
import org.texelscope.texture.TunedSampler;

/** Which of each pair of twins does the work. The picture is the same. */
public enum Loops {
    /** The loops that are there to be read. */
    PLAIN,

    /** The same arithmetic, through the Vector API. */
    TUNED;

    public Sampler newSampler() {
        return this == TUNED ? new TunedSampler() : new Sampler();
    }

    public void encode(Colors light, Encoding encoding, int[] colors, int count) {
        if (this == TUNED && encoding == Encoding.RAW) {
            TexelKernels.encodeChannel(light.red, colors, count);
            TexelKernels.encodeChannel(light.green, colors, count);
            TexelKernels.encodeChannel(light.blue, colors, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            colors[i] = Packed.of(
                    encoding.encode(light.red[i]), encoding.encode(light.green[i]), encoding.encode(light.blue[i]));
        }
    }
}
