/** Planar shadows (Blinn, 1988): flatten the casters onto the ground, and draw them there. */
@NullMarked
package org.texelscope.render.shadow.planar;

import org.jspecify.annotations.NullMarked;
