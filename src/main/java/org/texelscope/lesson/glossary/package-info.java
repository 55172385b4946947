/** The words of the subject, and what they mean. */
@NullMarked
package org.texelscope.lesson.glossary;

import org.jspecify.annotations.NullMarked;
