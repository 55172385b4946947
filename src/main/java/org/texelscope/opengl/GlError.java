package org.texelscope.opengl;

/** What OpenGL does with a bad call: it sets a flag, and otherwise ignores the call. */
public record GlError(Code code, String reason) {
    /** What glGetError returns. */
    public enum Code {
        INVALID_ENUM,
        INVALID_VALUE,
        INVALID_OPERATION,
        STACK_OVERFLOW,
        STACK_UNDERFLOW,
        OUT_OF_MEMORY
    }

    /** Abandons the call. */
    static final class Raised extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient GlError error;

        private Raised(GlError error) {
            super(error.reason(), null, false, false);
            this.error = error;
        }
    }

    static Raised raise(Code code, String reason) {
        return new Raised(new GlError(code, reason));
    }

    static void require(boolean holds, Code code, String reason) {
        if (!holds) {
            throw raise(code, reason);
        }
    }
}
