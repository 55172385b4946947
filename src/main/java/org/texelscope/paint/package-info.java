/**
 * Paints drawings and formulas into bitmaps with Java2D. It needs no display and no JavaFX thread, and it works in device
 * pixels, so nothing is resampled on its way to the screen.
 */
@NullMarked
package org.texelscope.paint;

import org.jspecify.annotations.NullMarked;
