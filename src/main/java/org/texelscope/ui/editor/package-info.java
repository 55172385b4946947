/** Writing a lesson: its text, beside the lesson that the text makes. */
@NullMarked
package org.texelscope.ui.editor;

import org.jspecify.annotations.NullMarked;
