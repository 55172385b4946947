package org.texelscope.figure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Vec2;
import org.texelscope.render.Frame;
import org.texelscope.render.shadow.ShadowMap;
import org.texelscope.render.trace.Fragment;
import org.texelscope.render.trace.PixelTrace;
import org.texelscope.render.trace.SampleTrace;
import org.texelscope.render.trace.ShadowTrace;
import org.texelscope.render.trace.TexelAddress;
import org.texelscope.scene.Slot;

/**
 * What a figure is about: a frame, the chosen pixel's trace, and the texel under the pointer.
 *
 * @param slot the sample to show, if not the main one
 */
public record Subject(
        Frame frame,
        PixelTrace pixel,
        @Nullable TexelAddress hovered,
        @Nullable Slot slot) {
    public Fragment fragment() {
        Fragment fragment = pixel.fragment();
        if (fragment == null) {
            throw new NothingToShowException(
                    "No triangle covers this pixel, so it keeps the background colour. Click an object.");
        }
        return fragment;
    }

    public SampleTrace sample() {
        if (pixel.fragment() == null && pixel.sky() != null) {
            return pixel.sky();
        }
        return sampleOf(fragment())
                .orElseThrow(
                        () -> new NothingToShowException("This pixel reads no texture. Click a textured surface."));
    }

    /** The same slot's sample in another fragment. */
    public Optional<SampleTrace> sampleOf(Fragment fragment) {
        return slot == null ? fragment.sample() : fragment.sample(slot);
    }

    public ShadowTrace shadow() {
        return fragment()
                .shadow()
                .orElseThrow(() -> new NothingToShowException(
                        "This pixel makes no shadow test. Click a lit surface, under a light that casts shadows."));
    }

    public Optional<ShadowTrace> shadowIfAny() {
        return Optional.ofNullable(pixel.fragment()).flatMap(Fragment::shadow);
    }

    /** The chosen pixel's shadow map; on the background, the first in the scene. */
    public ShadowMap shadowMap() {
        return shadowIfAny()
                .map(ShadowTrace::map)
                .or(() -> frame.shadowMaps().stream().findFirst())
                .orElseThrow(() -> new NothingToShowException("No light in this scene has a shadow map."));
    }

    /** Which of the map's faces to show. */
    public int shadowFace() {
        return shadowIfAny().map(ShadowTrace::face).orElse(0);
    }

    /** What the renderer computes at an offset, in pixels, from the chosen pixel's centre, on the same triangle's plane. */
    public Optional<Fragment> nearby(double right, double down) {
        return frame.probe(pixel.centre().plus(right, down), fragment().triangle());
    }

    /** The same, as a position in texels of level 0. */
    public Optional<Vec2> texelNearby(double right, double down) {
        SampleTrace own = sample();
        return nearby(right, down)
                .flatMap(this::sampleOf)
                .filter(other -> other.face() == own.face())
                .map(other -> other.texelAt(0));
    }
}
