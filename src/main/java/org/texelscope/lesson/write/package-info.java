/** Helps to write lesson files: starting one, capturing steps, and completing what is typed. All of it works on text. */
@NullMarked
package org.texelscope.lesson.write;

import org.jspecify.annotations.NullMarked;
