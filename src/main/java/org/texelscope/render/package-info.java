/** The pipeline. {@link org.texelscope.render.Renderer#render} shows all of it; a frame then answers questions about its pixels. */
@NullMarked
package org.texelscope.render;

import org.jspecify.annotations.NullMarked;
