/** Shadow maps: drawing depth from a light, and comparing points with it. */
@NullMarked
package org.texelscope.render.shadow;

import org.jspecify.annotations.NullMarked;
