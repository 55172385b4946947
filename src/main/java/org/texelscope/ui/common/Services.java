package org.texelscope.ui.common;

import javafx.beans.property.ObjectProperty;
import org.texelscope.lesson.glossary.Glossary;
import org.texelscope.render.Renderer;
import org.texelscope.scene.SceneBuilder;
import org.texelscope.study.Progress;

/** What the screens of one window share. */
public record Services(
        SceneBuilder builder,
        Renderer renderer,
        Appearance appearance,
        Store<Progress> progress,
        ObjectProperty<Glossary> glossary,
        Popups popups,
        FileChoosers files,
        Navigator navigator) {}
