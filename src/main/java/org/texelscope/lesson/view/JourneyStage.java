package org.texelscope.lesson.view;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.texelscope.figure.catalog.Figure;
import org.texelscope.scene.Slot;

/**
 * One card of a pixel's journey.
 *
 * @param slot which sample its figure shows, if it is about one
 * @param swatch the colour that it came to, if it came to one
 */
public record JourneyStage(
        Kind kind,
        String title,
        String summary,
        Figure figure,
        @Nullable Slot slot,
        OptionalInt swatch,
        List<Line> working) {
    /** Which part of the renderer it is. */
    public enum Kind {
        TRIANGLE("render/raster/Coverage.java"),
        COORDINATES("render/shading/Weights.java"),
        MAPPING("geometry/Projector.java"),
        WRAP("texture/Wrap.java"),
        UNPACK("texture/Upload.java"),
        BUMP("render/shading/BumpMapping.java"),
        REFLECTION("render/shading/Reflection.java"),
        FACE("render/shading/EnvironmentLookup.java"),
        SPHERE_MAP("texture/SphereMap.java"),
        TRACE("render/shading/PointShader.java"),
        FORMULA("render/shading/Formulas.java"),
        VOLUME("texture/Volume.java"),
        CORNERS("render/shading/Shader.java"),
        CHAIN("render/shading/TextureUnits.java"),
        CUT_OUT("render/shading/OpacitySieve.java"),
        BLEND("render/shading/Blending.java"),
        FOOTPRINT("texture/LevelChoice.java"),
        LEVEL("texture/LevelChoice.java"),
        TEXELS("texture/LevelReader.java"),
        NORMAL("render/shading/NormalMapping.java"),
        SHADOW("render/shadow/map/MapTest.java"),
        FLATTEN("render/shadow/planar/Flattening.java"),
        PLANAR("render/shadow/planar/PlanarShadow.java"),
        EXTRUDE("render/shadow/volume/ShadowVolume.java"),
        VOLUME_COUNT("render/shadow/volume/VolumeShadow.java"),
        SCANLINE("render/shadow/scanline/ScanlineShadow.java"),
        SHADOW_RAY("render/shadow/ray/ShadowRays.java"),
        SLIDE("render/shading/SlideProjection.java"),
        LIGHT("render/shading/Lighting.java"),
        COLOUR("render/shading/Shader.java"),
        TRUTH("render/truth/Truth.java");

        private final String sourceFile;

        Kind(String sourceFile) {
            this.sourceFile = sourceFile;
        }

        /** The file that has a region with this stage's name. */
        String sourceFile() {
            return sourceFile;
        }
    }

    /** A sentence, and the formula that goes with it with its numbers filled in. Either may be empty. */
    public record Line(String words, String tex) {}

    static JourneyStage of(Kind kind, String title, String summary, Figure figure, List<Line> working) {
        return new JourneyStage(kind, title, summary, figure, null, OptionalInt.empty(), List.copyOf(working));
    }

    static Line line(String words, String tex) {
        return new Line(words, tex);
    }
}
