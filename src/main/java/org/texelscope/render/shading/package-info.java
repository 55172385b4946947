/**
 * From a visible pixel to its colour. Pixels go through in batches: each stage is a short loop that fills some columns
 * from others. Start at {@link org.texelscope.render.shading.Shader}.
 */
@NullMarked
package org.texelscope.render.shading;

import org.jspecify.annotations.NullMarked;
