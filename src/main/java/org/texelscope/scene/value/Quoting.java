package org.texelscope.scene.value;

/** Makes any text safe as one YAML value. */
public final class Quoting {
    private Quoting() {}

    public static String ifNeeded(String text) {
        if (text.matches("[\\p{L}\\p{N}_./][\\p{L}\\p{N}_./-]*")) {
            return text;
        }
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
