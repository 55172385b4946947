/** Shadow maps (Williams, 1978): draw depth from the light, and compare each point with it. */
@NullMarked
package org.texelscope.render.shadow.map;

import org.jspecify.annotations.NullMarked;
