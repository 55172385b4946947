package org.texelscope.scene;

import org.texelscope.texture.Rgb;
import org.texelscope.texture.Texture;

/** What fills a slot. */
public sealed interface Paint {
    /** One colour everywhere. */
    record Solid(Rgb color) implements Paint {}

    /** A colour read from a texture. */
    record Textured(Texture texture) implements Paint {}
}
