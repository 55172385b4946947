package org.texelscope.ui.common;

import org.texelscope.render.Renderer;
import org.texelscope.scene.SceneBuilder;

/** What the screens of one window share. */
public record Services(SceneBuilder builder, Renderer renderer, Appearance appearance) {}
