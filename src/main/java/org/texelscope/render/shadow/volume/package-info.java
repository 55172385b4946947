/** Shadow volumes (Crow, 1977): extrude each silhouette, and count the faces along the eye's ray in a stencil buffer. */
@NullMarked
package org.texelscope.render.shadow.volume;

import org.jspecify.annotations.NullMarked;
