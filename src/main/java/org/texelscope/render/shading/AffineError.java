package org.texelscope.render.shading;

import java.util.Optional;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Texture;

/** Interpolates texture coordinates both ways, and measures the gap. */
final class AffineError {
    /** The size of the imaginary texture that measures the gap on a surface that has none. */
    private static final int NOMINAL_SIZE = 256;

    final Lookups affine = new Lookups();
    final Lookups correct = new Lookups();
    final float[] texels = Lookups.column();

    void measure(Shader shader) {
        Batch batch = shader.batch;
        shader.screenWeights.texCoords(batch, batch.surface().mesh(), affine);
        shader.surfaceWeights.texCoords(batch, batch.surface().mesh(), correct);
        Optional<Texture> texture = batch.surface().material().mainTexture();
        float width = texture.map(Texture::width).orElse(NOMINAL_SIZE);
        float height = texture.map(Texture::height).orElse(NOMINAL_SIZE);
        for (int i = 0; i < batch.count; i++) {
            float du = (affine.u[i] - correct.u[i]) * width;
            float dv = (affine.v[i] - correct.v[i]) * height;
            texels[i] = (float) Math.sqrt(du * du + dv * dv);
        }
    }
}
