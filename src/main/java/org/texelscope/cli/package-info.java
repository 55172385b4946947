/** The commands, and what they print. */
@NullMarked
package org.texelscope.cli;

import org.jspecify.annotations.NullMarked;
