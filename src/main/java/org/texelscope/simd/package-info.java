/**
 * The hottest loops again, with the Vector API. Each gives exactly the numbers of its plain twin, which is the one to read. They have
 * no branches, since one that was first taken in a real frame would send its kernel back to the interpreter. Each may write up to
 * {@link org.texelscope.simd.Simd#PADDING} values past its end.
 */
@NullMarked
package org.texelscope.simd;

import org.jspecify.annotations.NullMarked;
