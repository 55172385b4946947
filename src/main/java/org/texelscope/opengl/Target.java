package org.texelscope.opengl;

/** The kinds of texture, from the lowest priority to the highest. Each unit has a binding for each. */
public enum Target {
    TEXTURE_1D("1D"),
    TEXTURE_2D("2D"),
    TEXTURE_3D("3D"),
    TEXTURE_CUBE_MAP("Cube");

    private final String label;

    Target(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The fragment shader that shows this kind of texture. */
    public String program() {
        return "show" + label;
    }

    int faces() {
        return this == TEXTURE_CUBE_MAP ? 6 : 1;
    }
}
