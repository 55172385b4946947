/** Scan-line shadows (Appel, 1968; Bouknight and Kelley, 1970): split each row's segments by the polygons that may shadow them. */
@NullMarked
package org.texelscope.render.shadow.scanline;

import org.jspecify.annotations.NullMarked;
