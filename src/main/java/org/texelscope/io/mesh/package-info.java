/** Mesh files: Wavefront OBJ with MTL, and glTF 2. */
@NullMarked
package org.texelscope.io.mesh;

import org.jspecify.annotations.NullMarked;
