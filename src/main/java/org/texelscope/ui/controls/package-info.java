/** Editors for parameters, made from their declarations. */
@NullMarked
package org.texelscope.ui.controls;

import org.jspecify.annotations.NullMarked;
