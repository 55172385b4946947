/** Finding things: search, and the sheet of shortcuts. */
@NullMarked
package org.texelscope.ui.help;

import org.jspecify.annotations.NullMarked;
