/** What the renderer computed for one pixel. Figures, live values and the probe command all read these records. */
@NullMarked
package org.texelscope.render.trace;

import org.jspecify.annotations.NullMarked;
