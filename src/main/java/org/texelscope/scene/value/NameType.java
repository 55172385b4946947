package org.texelscope.scene.value;

/** The name of an object or a texture in the same scene. */
public record NameType() implements ValueType<String> {
    public static final String NONE = "none";

    @Override
    public Class<String> valueClass() {
        return String.class;
    }

    @Override
    public String description() {
        return "a name";
    }

    @Override
    public String parse(Written written) {
        return written.single(description());
    }

    @Override
    public String format(String value) {
        return Quoting.ifNeeded(value);
    }
}
