/** The kinds of value that a parameter can hold, and how each is read, written and animated. */
@NullMarked
package org.texelscope.scene.value;

import org.jspecify.annotations.NullMarked;
