package org.texelscope.render.shading;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelscope.render.shadow.map.ShadowMap;
import org.texelscope.render.shadow.map.ShadowTap;
import org.texelscope.render.trace.FormulaTrace;
import org.texelscope.render.trace.MaterialTrace;
import org.texelscope.scene.Light;
import org.texelscope.scene.Slot;
import org.texelscope.texture.Colors;
import org.texelscope.texture.LevelChoice;
import org.texelscope.texture.Lookups;
import org.texelscope.texture.TapListener;
import org.texelscope.texture.Texture;

/** Looks over the shader's shoulder at columns that a later stage will overwrite. It changes nothing. */
interface Watcher {
    Watcher NOBODY = new Watcher() {};

    default @Nullable TapListener tapsOf(Texture texture) {
        return null;
    }

    default ShadowTap.@Nullable Listener comparisonsWith(ShadowMap map) {
        return null;
    }

    default void sampled(Slot slot, Texture texture, Lookups at, LevelChoice levels, Colors result) {}

    default void computed(Supplier<FormulaTrace> trace) {}

    default void combined(Supplier<MaterialTrace.Link> link) {}

    default void lit(Light light, Lighting lighting) {}

    /** Called before the colour is multiplied by its light, if it has one. */
    default void adding(String term, Colors color, @Nullable Colors light) {}

    /** Called with the product. */
    default void added(Colors value) {}
}
