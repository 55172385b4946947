/** Figures about footprints, filters and mipmaps. */
@NullMarked
package org.texelscope.figure.sampling;

import org.jspecify.annotations.NullMarked;
