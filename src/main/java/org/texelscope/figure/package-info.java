/**
 * Turns a pixel's trace into drawings. A figure is one class and one line in {@link org.texelscope.figure.catalog.Figure}.
 * This package holds what figures share.
 */
@NullMarked
package org.texelscope.figure;

import org.jspecify.annotations.NullMarked;
