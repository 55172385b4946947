/** Figures about triangles and texture coordinates. */
@NullMarked
package org.texelscope.figure.mapping;

import org.jspecify.annotations.NullMarked;
