package org.texelscope.simd;

/** What can be known of the kernels without loading them. */
public final class Simd {
    /** The most values that a kernel takes at a time. */
    public static final int PADDING = 16;

    private Simd() {}

    /** Java has the Vector API only if it was started with --add-modules jdk.incubator.vector. */
    public static boolean isPresent() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }
}
