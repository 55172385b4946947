package org.texelscope.ui.common;

/** The habits of the system that the window is on. */
public final class Desktop {
    public static final boolean IS_MAC = System.getProperty("os.name", "").startsWith("Mac");

    private Desktop() {}

    /** Text that names keys, with the names that this keyboard has. */
    public static String withKeyNames(String text) {
        return IS_MAC ? text.replace("Ctrl+", "⌘").replace("Alt+", "⌥") : text;
    }
}
