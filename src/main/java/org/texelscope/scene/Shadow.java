package org.texelscope.scene;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.texelscope.problem.BadInputException;
import org.texelscope.scene.value.AutoType;
import org.texelscope.scene.value.Range;
import org.texelscope.scene.value.WholeType;

/** How a light casts shadows. An empty number is one that the renderer fits to the scene. */
public record Shadow(
        int size,
        OptionalDouble extent,
        OptionalDouble fov,
        OptionalDouble near,
        OptionalDouble far,
        OptionalDouble bias,
        OptionalDouble slopeBias,
        int pcf) {
    /** The algorithm. */
    public enum Method {
        NONE,
        MAP
    }

    static final Declarations PARAMETERS = new Declarations(Group.LIGHTS);

    private static final OptionalDouble AUTO = OptionalDouble.empty();

    public static final Parameter<Method> METHOD = PARAMETERS.choice(
            "shadow.method",
            Method.NONE,
            "Shadows",
            "How shadows are found. Setting any other shadow key turns map on, unless this is given.");
    static final Parameter<Integer> SIZE = PARAMETERS.add(
            "shadow.size",
            new WholeType(new Range(1, 8192), new Range(16, 2048)),
            1024,
            "Map size",
            "Texels along each side of the shadow map.");
    static final Parameter<OptionalDouble> EXTENT = PARAMETERS.add(
            "shadow.extent",
            new AutoType(Range.POSITIVE, 0.5, 12),
            AUTO,
            "Map extent",
            "Half the width of a directional light's map, in world units.");
    static final Parameter<OptionalDouble> FOV = PARAMETERS.add(
            "shadow.fov",
            new AutoType(new Range(0.01, 179), 20, 150),
            AUTO,
            "Map field of view",
            "The angle of a point light's map, in degrees. With auto it has six faces, and sees all round.");
    static final Parameter<OptionalDouble> NEAR = PARAMETERS.add(
            "shadow.near",
            new AutoType(Range.ANY, 0.1, 5),
            AUTO,
            "Map near plane",
            "The distance from the light that has depth 0.");
    static final Parameter<OptionalDouble> FAR = PARAMETERS.add(
            "shadow.far",
            new AutoType(Range.ANY, 6, 50),
            AUTO,
            "Map far plane",
            "The distance from the light that has depth 1.");
    static final Parameter<OptionalDouble> BIAS = PARAMETERS.add(
            "shadow.bias",
            new AutoType(new Range(-1, 1), 0, 0.05),
            AUTO,
            "Bias",
            "Taken off a point's depth before it is compared with the stored one.");
    static final Parameter<OptionalDouble> SLOPE_BIAS = PARAMETERS.add(
            "shadow.slope-bias",
            new AutoType(new Range(0, 100), 0, 4),
            AUTO,
            "Slope bias",
            "More bias: this many times the surface's change in depth across one texel. With auto, 0 if bias is a number.");
    static final Parameter<Integer> PCF = PARAMETERS.add(
            "shadow.pcf",
            new WholeType(1, 15, 7),
            1,
            "PCF width",
            "Averages the comparisons of this many by this many texels.");

    static @Nullable Shadow of(Section in) {
        if (in.get(METHOD) == Method.NONE) {
            return null;
        }
        if (in.get(Light.TYPE) == Light.Type.POINT
                && Math.min(in.get(NEAR).orElse(1), in.get(FAR).orElse(1)) <= 0) {
            throw new BadInputException(
                    in.place(in.get(NEAR).orElse(1) <= 0 ? NEAR : FAR),
                    "a point light's near and far planes must lie in front of it. Use a number above 0, or auto.");
        }
        in.requireNearBeforeFar(
                NEAR,
                in.get(NEAR).orElse(Double.NEGATIVE_INFINITY),
                FAR,
                in.get(FAR).orElse(Double.POSITIVE_INFINITY));
        return new Shadow(
                in.get(SIZE),
                in.get(EXTENT),
                in.get(FOV),
                in.get(NEAR),
                in.get(FAR),
                in.get(BIAS),
                in.get(SLOPE_BIAS),
                in.get(PCF));
    }
}
