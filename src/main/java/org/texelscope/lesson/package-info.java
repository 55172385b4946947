/** What a lesson is: steps of prose, each with a scene, a pixel, figures and controls. No class here names a lesson. */
@NullMarked
package org.texelscope.lesson;

import org.jspecify.annotations.NullMarked;
