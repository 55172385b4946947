/** Figures of traced, planar, volume and scan-line shadows, and those that suit every method. */
@NullMarked
package org.texelscope.figure.shadow;

import org.jspecify.annotations.NullMarked;
