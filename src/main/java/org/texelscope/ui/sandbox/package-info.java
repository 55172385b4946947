/** A bench with every parameter at hand. */
@NullMarked
package org.texelscope.ui.sandbox;

import org.jspecify.annotations.NullMarked;
