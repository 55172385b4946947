/** The sheets that ask what to hand out, and write it. */
@NullMarked
package org.texelscope.ui.handout;

import org.jspecify.annotations.NullMarked;
