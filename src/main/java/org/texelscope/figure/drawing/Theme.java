package org.texelscope.figure.drawing;

/** Light on dark, or dark on light. */
public enum Theme {
    DARK,
    LIGHT
}
