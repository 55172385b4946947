package org.texelscope.scene;

import org.jspecify.annotations.Nullable;
import org.texelscope.geometry.Axes;
import org.texelscope.geometry.Vec3;
import org.texelscope.scene.value.ColorType;
import org.texelscope.scene.value.NumberType;
import org.texelscope.scene.value.Range;
import org.texelscope.scene.value.VectorType;
import org.texelscope.texture.Rgb;

/** A source of light. Its colour already includes its intensity. */
public record Light(
        String name,
        Type type,
        Vec3 position,
        Vec3 target,
        Rgb color,
        double falloff,
        @Nullable Shadow shadow) {
    /** Whether the rays are parallel or spread from a point. */
    public enum Type {
        DIRECTIONAL,
        POINT
    }

    static final Declarations PARAMETERS = new Declarations(Group.LIGHTS);

    static final Parameter<Type> TYPE = PARAMETERS.choice(
            "type",
            Type.DIRECTIONAL,
            "Light type",
            "A directional light shines from position towards target. A point light shines from position in all directions.");
    public static final Parameter<Vec3> POSITION = PARAMETERS.add(
            "position", VectorType.space(-10, 10), new Vec3(5, 8, 3), "Light position", "Where the light is.");
    static final Parameter<Vec3> TARGET = PARAMETERS.add(
            "target", VectorType.space(-5, 5), Vec3.ZERO, "Light target", "What the light and its shadow map look at.");
    static final Parameter<Rgb> COLOR =
            PARAMETERS.add("color", new ColorType(), Rgb.WHITE, "Light colour", "The light's colour.");
    static final Parameter<Double> INTENSITY = PARAMETERS.add(
            "intensity", new NumberType(new Range(0, 1e6), 0, 3), 1.0, "Intensity", "Multiplies the colour.");
    static final Parameter<Double> FALLOFF = PARAMETERS.add(
            "falloff",
            new NumberType(new Range(0, 1e6), 0, 1),
            0.0,
            "Fall-off",
            "A point light is divided by 1 + falloff × distance².");

    static Light of(Section in) {
        return new Light(
                in.name(),
                in.get(TYPE),
                in.get(POSITION),
                in.get(TARGET),
                in.get(COLOR).times(in.get(INTENSITY)),
                in.get(FALLOFF),
                Shadow.of(in));
    }

    public Axes axes() {
        return Axes.looking(position, target);
    }
}
