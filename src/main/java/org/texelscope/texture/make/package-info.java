/** Textures that are computed: baked, grown, or converted from other images. */
@NullMarked
package org.texelscope.texture.make;

import org.jspecify.annotations.NullMarked;
