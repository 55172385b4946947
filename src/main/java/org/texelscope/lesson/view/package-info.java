/** What is being looked at, and everything that the renderer says about it: pictures, live values and the pixel's journey. */
@NullMarked
package org.texelscope.lesson.view;

import org.jspecify.annotations.NullMarked;
