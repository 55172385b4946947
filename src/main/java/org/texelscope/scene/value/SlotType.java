package org.texelscope.scene.value;

/** A colour, a texture's name, or none. */
public record SlotType() implements ValueType<SlotValue> {
    private static final ColorType COLOR = new ColorType();

    @Override
    public Class<SlotValue> valueClass() {
        return SlotValue.class;
    }

    @Override
    public String description() {
        return "a texture's name, none, or " + COLOR.description();
    }

    @Override
    public SlotValue parse(Written written) {
        String text = written.single(description());
        if (text.equalsIgnoreCase("none")) {
            return SlotValue.NONE;
        }
        return text.startsWith("#") ? SlotValue.of(COLOR.parse(written)) : SlotValue.named(text);
    }

    @Override
    public String format(SlotValue value) {
        if (value.color() != null) {
            return COLOR.format(value.color());
        }
        return value.texture() == null ? "none" : Quoting.ifNeeded(value.texture());
    }

    @Override
    public SlotValue blend(SlotValue from, SlotValue to, double share) {
        if (from.color() != null && to.color() != null) {
            return SlotValue.of(from.color().mix(to.color(), share));
        }
        return ValueType.super.blend(from, to, share);
    }

    @Override
    public boolean isContinuous() {
        return true;
    }
}
