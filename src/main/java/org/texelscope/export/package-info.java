/** Takes things out of Texelscope: handouts, pictures and bundles. */
@NullMarked
package org.texelscope.export;

import org.jspecify.annotations.NullMarked;
