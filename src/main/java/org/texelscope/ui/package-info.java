/** The window. This package and those below it are the only ones that import JavaFX. */
@NullMarked
package org.texelscope.ui;

import org.jspecify.annotations.NullMarked;
