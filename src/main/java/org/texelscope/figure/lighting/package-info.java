/** Figures about lights and the final colour. */
@NullMarked
package org.texelscope.figure.lighting;

import org.jspecify.annotations.NullMarked;
