/** Figures of what programs really handle: bytes, OpenGL's calls and state, and mistakes. */
@NullMarked
package org.texelscope.figure.practice;

import org.jspecify.annotations.NullMarked;
