package org.texelscope.figure.canvas;

import org.jspecify.annotations.Nullable;
import org.texelscope.render.trace.TexelAddress;

/**
 * What the user has done to the canvas without changing any picture.
 *
 * @param active which view the figures explain
 * @param wipe the share of the width that shows the first picture
 */
public record CanvasState(
        Arrangement arrangement,
        int active,
        double wipe,
        boolean showsLoupe,
        @Nullable TexelAddress hovered) {
    /** A wipe and a difference each use one pane, and a wipe holds only two pictures. */
    public int paneCount(int views) {
        return arrangement == Arrangement.SIDE_BY_SIDE || (arrangement == Arrangement.WIPE && views > 2) ? views : 1;
    }

    public CanvasState withArrangement(Arrangement changed) {
        return new CanvasState(changed, active, wipe, showsLoupe, hovered);
    }

    public CanvasState withActive(int changed) {
        return new CanvasState(arrangement, changed, wipe, showsLoupe, hovered);
    }

    public CanvasState withWipe(double changed) {
        return new CanvasState(arrangement, active, changed, showsLoupe, hovered);
    }

    public CanvasState withLoupe(boolean changed) {
        return new CanvasState(arrangement, active, wipe, changed, hovered);
    }

    public CanvasState withHovered(@Nullable TexelAddress changed) {
        return new CanvasState(arrangement, active, wipe, showsLoupe, changed);
    }
}
