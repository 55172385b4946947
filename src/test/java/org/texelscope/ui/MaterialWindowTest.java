package org.texelscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import org.texelscope.Fixtures;
import org.texelscope.io.image.ImageFiles;

/** Typing formulas, and waiting for bakes. */
class MaterialWindowTest extends WindowDriver {
    private static final String BAKE = """
            ## Bake
            ```step
            resolution: [32, 32]
            set:
              textures.light: {source: baked-light, object: floor, %s}
              objects.floor.material: {unit-1: light, unit-1-uvs: second}
            ```
            """;

    @Test
    void aTypedFormulaChangesThePictureAndAWrongOneIsExplainedInPlace() {
        openLesson("12-procedural", 1);
        type("#textures_pattern_formula", "(1, 0, 0)");
        assertThat(text("#stage-colour")).contains("255, 0, 0");

        type("#textures_pattern_formula", "noize(u)");
        assertThat(text(".side-panel")).contains("\"noise\"");
        assertThat(text("#stage-colour")).contains("255, 0, 0");
    }

    @Test
    void aLongBakeShowsItsProgressAndCanBeStopped() {
        open(Fixtures.lessonFile(folder, "## Before\n" + BAKE.formatted("size: 2048, rays: 1024")), 1);
        robot.push(KeyCode.PAGE_DOWN);
        waitUntil(() -> shows("#stop-rendering") && text("#canvas-status").contains("Baking light"));
        robot.clickOn(find("#stop-rendering"));
        settle();

        assertThat(text("#canvas-status")).contains("Stopped", "Go on");
    }

    @Test
    void theSandboxShowsOnlyTheKeysOfATexturesOwnSource() {
        open(Fixtures.lessonFile(folder, "## Plain\n"), 1);
        click("#sandbox");
        assertThat(shows("#textures_tiles_file")).isTrue();
        assertThat(shows("#textures_tiles_formula")).isFalse();

        choose("#add", "#add-formula");
        assertThat(shows("#textures_pattern_formula")).isTrue();
        assertThat(shows("#textures_pattern_file")).isFalse();
    }

    @Test
    void aBakeIsSavedAsAnImage() {
        open(Fixtures.lessonFile(folder, BAKE.formatted("size: 24")), 1);
        chosenFiles.add(folder.resolve("light.png"));
        click("#sandbox");
        choose("#file-menu", "#save-texture");
        // Going straight there would cross the next item, which closes the submenu.
        robot.clickOn(find("#save-texture-light"), Motion.HORIZONTAL_FIRST);
        settle();

        assertThat(ImageFiles.read(folder.resolve("light.png")).width()).isEqualTo(24);
    }
}
