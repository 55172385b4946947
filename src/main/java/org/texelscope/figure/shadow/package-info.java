/** Figures about shadow maps. */
@NullMarked
package org.texelscope.figure.shadow;

import org.jspecify.annotations.NullMarked;
