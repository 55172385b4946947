/** Drawings as plain lists of shapes, pictures, labels and handles. They know no toolkit. */
@NullMarked
package org.texelscope.figure.drawing;

import org.jspecify.annotations.NullMarked;
