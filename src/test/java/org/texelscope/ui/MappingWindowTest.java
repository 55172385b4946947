package org.texelscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelscope.Fixtures;
import org.texelscope.figure.drawing.Handle;
import org.texelscope.io.SceneFiles;

/** Dragging texture coordinates and control points. */
class MappingWindowTest extends WindowDriver {
    @ParameterizedTest
    @CsvSource({"card, #figure-uv-editor, moved-uvs", "bezier-patch, #canvas, control-points"})
    void aDragIsUndoneRedoneAndSaved(String mesh, String view, String key) throws IOException {
        open(Fixtures.lessonFile(folder, """
                ## Drag
                ```step
                resolution: [64, 64]
                figures: [uv-editor]
                set:
                  camera.position: [0, 0, 4]
                  objects.floor: {mesh: %s, scale: 1, uv-scale: 1}
                ```
                """.formatted(mesh)), 1);
        int[] before = picture().colors();
        Handle handle = drawing(view).handles().stream()
                .filter(each -> each.name().endsWith(" 0"))
                .findFirst()
                .orElseThrow();

        drag(onScreen(view, handle.at()), 45, -30);
        int[] dragged = picture().colors();
        assertThat(dragged).isNotEqualTo(before);
        assertThat(drawing(view).handleAt(handle.at().plus(45, -30)).map(Handle::name))
                .contains(handle.name());

        press(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(picture().colors()).isEqualTo(before);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(picture().colors()).isEqualTo(dragged);

        Path scene = folder.resolve("saved.yaml");
        chosenFiles.add(scene);
        click("#sandbox");
        choose("#file-menu", "#save-scene");
        assertThat(Files.readString(scene)).contains(key);
        assertThat(Fixtures.render(SceneFiles.read(scene, Fixtures.BUILDER), 64, 64)
                        .picture()
                        .colors())
                .isEqualTo(dragged);
    }
}
