package org.texelscope.scene;

import org.jspecify.annotations.Nullable;
import org.texelscope.texture.Rgb;
import org.texelscope.texture.Sampling;
import org.texelscope.texture.Texture;
import org.texelscope.texture.Volume;
import org.texelscope.texture.make.Procedure;

/** What fills a slot. */
public sealed interface Paint {
    /** Where a solid texture's point comes from. A volume fills the cube from −1 to 1 of a space, or 0 to 1 of given coordinates. */
    enum Space {
        OBJECT,
        WORLD,
        GIVEN
    }

    /** One colour everywhere. */
    record Solid(Rgb color) implements Paint {}

    /** A colour read from a texture. */
    record Textured(Texture texture) implements Paint {}

    /** A formula, worked out at each pixel; or, if it has been stored as a volume, read from that. */
    record Computed(
            String name,
            Procedure procedure,
            Space space,
            @Nullable Volume volume,
            Sampling sampling) implements Paint {}
}
