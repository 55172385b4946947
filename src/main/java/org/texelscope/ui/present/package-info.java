/** Presenting: a window for the class, and a screen for the speaker. */
@NullMarked
package org.texelscope.ui.present;

import org.jspecify.annotations.NullMarked;
