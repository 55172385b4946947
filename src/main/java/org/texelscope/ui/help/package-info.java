/** Finding things: search, the sheet of shortcuts, and the About box. */
@NullMarked
package org.texelscope.ui.help;

import org.jspecify.annotations.NullMarked;
