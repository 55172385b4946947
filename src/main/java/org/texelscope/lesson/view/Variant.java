package org.texelscope.lesson.view;

import java.util.List;
import org.texelscope.scene.Assignment;
import org.texelscope.scene.Settings;

/** Another picture to compare with: the same scene with some changes, or its truth. */
public record Variant(List<Assignment<?>> changes, boolean isTruth) {
    public static final Variant TRUTH = new Variant(List.of(), true);
    /** With the scene itself, six pictures. */
    public static final int MOST = 5;

    /** Changes to a light, texture or object that has since been removed are skipped. */
    public Settings applyTo(Settings settings) {
        Settings changed = settings;
        for (Assignment<?> change : changes) {
            changed = changed.has(change.path().whole().entry()) ? change.applyTo(changed) : changed;
        }
        return changed;
    }
}
