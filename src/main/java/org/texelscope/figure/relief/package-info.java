/** Figures of heights, normals and bounced rays. */
@NullMarked
package org.texelscope.figure.relief;

import org.jspecify.annotations.NullMarked;
