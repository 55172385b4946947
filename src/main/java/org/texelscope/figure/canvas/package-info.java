/** The rendered pictures as a drawing: magnified, compared, and marked with the chosen pixel, its loupe and the lights. */
@NullMarked
package org.texelscope.figure.canvas;

import org.jspecify.annotations.NullMarked;
