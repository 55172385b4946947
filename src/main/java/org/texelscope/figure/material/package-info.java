/** Figures of layers, texture units and formulas. */
@NullMarked
package org.texelscope.figure.material;

import org.jspecify.annotations.NullMarked;
