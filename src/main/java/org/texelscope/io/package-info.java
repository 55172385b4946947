/** Reads and writes scenes, images and meshes. Whatever is wrong with a file comes out as a located problem. */
@NullMarked
package org.texelscope.io;

import org.jspecify.annotations.NullMarked;
