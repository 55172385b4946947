/** The first screen: a card for each lesson. */
@NullMarked
package org.texelscope.ui.course;

import org.jspecify.annotations.NullMarked;
