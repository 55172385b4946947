/** The canvas and the figures, as SVG, PNG and GIF files. */
@NullMarked
package org.texelscope.export.picture;

import org.jspecify.annotations.NullMarked;
