package org.texelscope.scene;

import org.texelscope.scene.value.ColorType;
import org.texelscope.scene.value.NameType;
import org.texelscope.scene.value.NumberType;
import org.texelscope.scene.value.Range;
import org.texelscope.scene.value.WholeType;
import org.texelscope.texture.Encoding;
import org.texelscope.texture.Rgb;

/** The settings that apply to the whole picture. */
public record Options(
        Rgb background,
        Encoding colorSpace,
        Interpolation interpolation,
        Interpolation colorInterpolation,
        double ambient,
        Overlay overlay,
        Guides guides,
        int figureStage) {
    /** What the window draws over the picture. */
    public enum Guides {
        NONE,
        SHAPES,
        RAYS
    }

    static final Declarations PARAMETERS = new Declarations(Group.SCENE);

    static final Parameter<Rgb> BACKGROUND = PARAMETERS.add(
            "background",
            new ColorType(),
            Rgb.BLACK,
            "Background",
            "The colour where there is no object. It is written to the picture as it is.");
    static final Parameter<String> SKY = PARAMETERS.add(
            "sky", new NameType(), NameType.NONE, "Sky", "A cube map to show in place of the background.");
    static final Parameter<Encoding> COLOR_SPACE = PARAMETERS.choice(
            "color-space",
            Encoding.RAW,
            "Colour space",
            "With raw, stored values are the numbers. With srgb, colour textures are decoded first and the result is encoded.");
    public static final Parameter<Interpolation> INTERPOLATION = PARAMETERS.choice(
            "interpolation",
            Interpolation.PERSPECTIVE,
            "Interpolation",
            "How texture coordinates are spread across a triangle.");
    static final Parameter<Interpolation> COLOR_INTERPOLATION = PARAMETERS.choice(
            "color-interpolation",
            Interpolation.PERSPECTIVE,
            "Colour interpolation",
            "How vertex colours are spread across a triangle.");
    public static final Parameter<Double> AMBIENT = PARAMETERS.add(
            "ambient",
            new NumberType(new Range(0, 100), 0, 1),
            0.0,
            "Ambient light",
            "Light that reaches every surface, shadowed or not.");
    public static final Parameter<Overlay> OVERLAY =
            PARAMETERS.choice("overlay", Overlay.NONE, "Overlay", "Shows one of the renderer's quantities as colour.");
    static final Parameter<Guides> GUIDES = PARAMETERS.choice(
            "guides",
            Guides.SHAPES,
            "Guides",
            "Draws map shapes and control nets over the picture, in the window; with rays, a fan of rays to the shape too.");
    static final Parameter<Integer> FIGURE_STAGE = PARAMETERS.add(
            "figure-stage",
            new WholeType(1, 6, 6),
            6,
            "Stage",
            "How much of a figure that builds up in stages is drawn. The picture does not change.");

    static Options of(Section in) {
        return new Options(
                in.get(BACKGROUND),
                in.get(COLOR_SPACE),
                in.get(INTERPOLATION),
                in.get(COLOR_INTERPOLATION),
                in.get(AMBIENT),
                in.get(OVERLAY),
                in.get(GUIDES),
                in.get(FIGURE_STAGE));
    }
}
