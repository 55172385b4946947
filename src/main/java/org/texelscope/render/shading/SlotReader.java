package org.texelscope.render.shading;

import java.util.Arrays;
import org.texelscope.geometry.PerVertex;
import org.texelscope.render.raster.Loops;
import org.texelscope.scene.Paint;
import org.texelscope.scene.Slot;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Sampler;
import org.texelscope.texture.Texture;

/** Reads whatever fills a slot of the material, for a shader's batch. */
final class SlotReader {
    /** Each read overwrites the last. */
    final Colors colors = new Colors();

    final EnvironmentLookup given = new EnvironmentLookup();

    private final Shader shader;
    private final Sampler sampler;
    private final Formulas formulas = new Formulas();

    SlotReader(Shader shader, Loops loops) {
        this.sampler = loops.newSampler();
        this.shader = shader;
    }

    /** A slot with coordinates of its own reads there instead. */
    Colors read(Slot slot, Lookups usual, Watcher watcher) {
        int count = shader.batch.count;
        Paint filling = shader.batch.surface().material().slots().get(slot);
        PerVertex own = shader.batch.surface().given().get(slot);
        Lookups at = own != null && filling instanceof Paint.Textured read ? lookUp(own, read.texture()) : usual;
        if (filling instanceof Paint.Textured textured) {
            sampler.sample(textured.texture(), at, count, colors, watcher.tapsOf(textured.texture()));
            watcher.sampled(slot, textured.texture(), at, sampler.levels(), colors);
            return colors;
        }
        if (filling instanceof Paint.Computed computed) {
            formulas.fill(slot, computed, shader, at, colors, watcher);
        } else if (filling instanceof Paint.Solid solid) {
            colors.fill(solid.color(), count);
        }
        Arrays.fill(colors.alpha, 0, count, 1);
        return colors;
    }

    /** For a cube map they are a direction, and otherwise (s, t). */
    private Lookups lookUp(PerVertex coordinates, Texture texture) {
        shader.surfaceWeights.vectors(shader.batch, coordinates.numbers(), given.ray);
        shader.surfaceWeights.slopes(shader.batch, coordinates.numbers(), given.rayPerX, given.rayPerY);
        return texture.isCube() ? given.onCube(shader.batch.count) : given.onPlane(shader.batch.count);
    }
}
