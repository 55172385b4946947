/** A lesson's text, as a small tree that holds only text, formulas and live values. Nothing in it can load or run. */
@NullMarked
package org.texelscope.lesson.prose;

import org.jspecify.annotations.NullMarked;
