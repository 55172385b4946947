/** Writes a scene's settings as a program for OpenGL or three.js. */
@NullMarked
package org.texelscope.export.code;

import org.jspecify.annotations.NullMarked;
