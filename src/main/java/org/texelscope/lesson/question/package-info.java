/** Questions whose answers are formulas over the trace and the scene, and the marking of responses to them. */
@NullMarked
package org.texelscope.lesson.question;

import org.jspecify.annotations.NullMarked;
