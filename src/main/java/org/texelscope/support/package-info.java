/** Small helpers that know nothing of graphics. */
@NullMarked
package org.texelscope.support;

import org.jspecify.annotations.NullMarked;
