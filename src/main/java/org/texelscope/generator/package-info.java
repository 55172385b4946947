/** Makes the icon, and the images in the textures folder. It uses StrictMath, so they come out the same on every machine. */
@NullMarked
package org.texelscope.generator;

import org.jspecify.annotations.NullMarked;
