/** Vectors, triangle meshes and the built-in shapes. Space is right-handed, with y up. */
@NullMarked
package org.texelscope.geometry;

import org.jspecify.annotations.NullMarked;
