/** What all ways of finding shadows share. Each algorithm has a package of its own below this one. */
@NullMarked
package org.texelscope.render.shadow;

import org.jspecify.annotations.NullMarked;
