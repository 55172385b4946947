/** Finds the fault that best explains someone else's rendering of a scene. */
@NullMarked
package org.texelscope.diagnosis;

import org.jspecify.annotations.NullMarked;
