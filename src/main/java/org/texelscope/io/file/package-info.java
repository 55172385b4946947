/** What every kind of file needs: finding it, recognizing it, reading its text, writing it safely, and saying what went wrong. */
@NullMarked
package org.texelscope.io.file;

import org.jspecify.annotations.NullMarked;
