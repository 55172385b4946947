/**
 * The formula language of lessons: arithmetic on numbers and vectors over a fixed set of names. It has no loops, no
 * definitions and no way to reach anything that its caller did not hand it.
 */
@NullMarked
package org.texelscope.expression;

import org.jspecify.annotations.NullMarked;
