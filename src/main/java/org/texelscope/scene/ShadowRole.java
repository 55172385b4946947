package org.texelscope.scene;

import org.texelscope.scene.value.FlagType;

/** An object's part in shadows, whatever the method. */
public record ShadowRole(boolean casts, boolean receives) {
    public static final ShadowRole BOTH = new ShadowRole(true, true);

    static final Declarations PARAMETERS = new Declarations(Group.OBJECTS);
    static final Parameter<Boolean> CASTS = PARAMETERS.add(
            "cast-shadow", new FlagType(), true, "Casts shadows", "Off, light passes through the object.");
    static final Parameter<Boolean> RECEIVES = PARAMETERS.add(
            "receive-shadow",
            new FlagType(),
            true,
            "Receives shadows",
            "Off, the object takes no shadow test, and no slide shows on it.");

    static ShadowRole of(Section in) {
        return new ShadowRole(in.get(CASTS), in.get(RECEIVES));
    }
}
