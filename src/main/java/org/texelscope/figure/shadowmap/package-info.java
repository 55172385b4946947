/** Figures of shadow maps. */
@NullMarked
package org.texelscope.figure.shadowmap;

import org.jspecify.annotations.NullMarked;
