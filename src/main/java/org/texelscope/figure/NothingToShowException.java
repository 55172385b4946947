package org.texelscope.figure;

/** A figure's way of saying that this pixel lacks what it draws. The message tells the user what to try. */
public final class NothingToShowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NothingToShowException(String message) {
        super(message, null, false, false);
    }
}
