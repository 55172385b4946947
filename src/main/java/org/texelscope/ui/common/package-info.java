/** Parts that every screen uses. */
@NullMarked
package org.texelscope.ui.common;

import org.jspecify.annotations.NullMarked;
