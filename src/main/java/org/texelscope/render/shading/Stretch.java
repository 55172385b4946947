package org.texelscope.render.shading;

import org.texelscope.geometry.Mesh;
import org.texelscope.render.raster.Vectors;
import org.texelscope.texture.Lookups;

/** How much surface a piece of texture is spread over, against the average for its mesh. */
final class Stretch {
    final float[] ratio = Lookups.column();

    private final Vectors perX = new Vectors();
    private final Vectors perY = new Vectors();

    void measure(Shader shader) {
        Mesh mesh = shader.batch.surface().mesh();
        Lookups uv = shader.texCoords;
        shader.surfaceWeights.slopes(shader.batch, mesh.positions(), perX, perY);
        for (int i = 0; i < shader.batch.count; i++) {
            double onTexture = Math.abs(uv.dudx[i] * uv.dvdy[i] - uv.dudy[i] * uv.dvdx[i]);
            ratio[i] = (float) (perX.get(i).cross(perY.get(i)).length() / onTexture / mesh.areaPerUv());
        }
    }
}
