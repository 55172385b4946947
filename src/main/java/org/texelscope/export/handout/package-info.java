/** Lessons as web pages and PDFs. {@link org.texelscope.export.handout.Handout} decides what goes on a page, whatever its format. */
@NullMarked
package org.texelscope.export.handout;

import org.jspecify.annotations.NullMarked;
