/** From triangles to pixels: projection, clipping, coverage and the depth test. */
@NullMarked
package org.texelscope.render.raster;

import org.jspecify.annotations.NullMarked;
