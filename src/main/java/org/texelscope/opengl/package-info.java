/**
 * A model of OpenGL's texture state, in the 4.6 compatibility profile: its defaults, errors and completeness rules.
 * It runs a listing of calls, and says what each drawing call would sample. The renderer then draws that.
 */
@NullMarked
package org.texelscope.opengl;

import org.jspecify.annotations.NullMarked;
