package org.texelscope.render.shading;

import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.texelscope.render.raster.Loops;
import org.texelscope.render.raster.Vectors;
import org.texelscope.scene.Light;
import org.texelscope.texture.Colors;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.Sampler;

/** Projective texturing: a light that shines through a slide takes the colour of the place where its ray crosses it. */
final class SlideProjection {
    final Colors colors = new Colors();
    final Lookups at = new Lookups();
    final Sampler sampler;
    final float[] q = Lookups.column();

    private final Vectors perX = new Vectors();
    private final Vectors perY = new Vectors();
    private final Vector4d place = new Vector4d();
    private final Vector4d right = new Vector4d();
    private final Vector4d down = new Vector4d();

    SlideProjection(Loops loops) {
        sampler = loops.newSampler();
    }

    // region slide: Through the projector's matrix, and divide by q
    void read(Light.Slide slide, Batch batch, Weights weights, Vectors position, Watcher watcher) {
        Matrix4d toSlide = slide.beam().toSlide();
        weights.slopes(batch, batch.surface().mesh().positions(), perX, perY);
        for (int i = 0; i < batch.count; i++) {
            toSlide.transform(place.set(position.x[i], position.y[i], position.z[i], 1));
            toSlide.transform(right.set(perX.x[i], perX.y[i], perX.z[i], 0));
            toSlide.transform(down.set(perY.x[i], perY.y[i], perY.z[i], 0));
            q[i] = (float) place.w;
            // Behind the projector q is negative, and would show a second picture upside down. Send such points far
            // outside.
            double inverse = 1 / Math.max(place.w, 1e-4);
            at.u[i] = place.w > 0 ? (float) (place.x * inverse) : -1;
            at.v[i] = place.w > 0 ? (float) (place.y * inverse) : -1;
            at.dudx[i] = (float) ((right.x - at.u[i] * right.w) * inverse);
            at.dvdx[i] = (float) ((right.y - at.v[i] * right.w) * inverse);
            at.dudy[i] = (float) ((down.x - at.u[i] * down.w) * inverse);
            at.dvdy[i] = (float) ((down.y - at.v[i] * down.w) * inverse);
        }
        sampler.sample(slide.texture(), at, batch.count, colors, watcher.tapsOf(slide.texture()));
    }
    // endregion
}
