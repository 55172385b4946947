package org.texelscope.ui.common;

import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** One of the things that can fill the window. */
public interface Screen {
    Node content();

    /** What it puts in the bar along the top. */
    Node header();

    String title();

    /** Returns whether it used the key. It gets each key before the control that has the focus. */
    default boolean keyPressed(KeyEvent key) {
        return false;
    }

    /** Called when it comes on screen. */
    default void enter() {}

    /** Called when it leaves the screen: stop anything that runs. */
    default void leave() {}
}
