/** Errors in what people typed, each with its place and its cure. */
@NullMarked
package org.texelscope.problem;

import org.jspecify.annotations.NullMarked;
