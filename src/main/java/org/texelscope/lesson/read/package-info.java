/** Reads lesson files, and checks them. */
@NullMarked
package org.texelscope.lesson.read;

import org.jspecify.annotations.NullMarked;
