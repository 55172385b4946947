/** The supersampled reference picture, and how far other pictures are from it. */
@NullMarked
package org.texelscope.render.truth;

import org.jspecify.annotations.NullMarked;
