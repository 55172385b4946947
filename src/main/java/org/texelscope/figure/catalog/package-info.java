/** The list of figures that lessons can name. */
@NullMarked
package org.texelscope.figure.catalog;

import org.jspecify.annotations.NullMarked;
