package org.texelscope.io;

import java.nio.file.Path;
import java.util.List;
import org.texelscope.io.file.AtomicFiles;
import org.texelscope.io.file.FileNames;
import org.texelscope.scene.Camera;
import org.texelscope.scene.Entry;
import org.texelscope.scene.Group;
import org.texelscope.scene.Options;
import org.texelscope.scene.Schema;
import org.texelscope.scene.Settings;
import org.texelscope.scene.WholePath;
import org.texelscope.scene.value.FileRef;
import org.texelscope.scene.value.Quoting;

/** Writes settings as a scene file that reads back the same. */
public final class SceneWriter {
    private final StringBuilder text = new StringBuilder("format: " + FormatVersion.CURRENT + "\n");
    private final Settings settings;
    private final Path folder;

    private SceneWriter(Settings settings, Path folder) {
        this.settings = settings;
        this.folder = folder;
    }

    /** File names are written as seen from the new file's folder. */
    public static void write(Settings settings, Path file) {
        AtomicFiles.write(file, new SceneWriter(settings, FileNames.folderOf(file)).scene());
    }

    private String scene() {
        values(Entry.SCENE, "");
        for (Group group : Group.NAMED) {
            List<String> names = settings.names(group);
            if (!names.isEmpty() || group == Group.OBJECTS) {
                text.append(group.key()).append(":\n");
            }
            for (String name : names) {
                text.append("  ").append(Quoting.ifNeeded(name)).append(":\n");
                values(new Entry(group, name), "    ");
            }
        }
        return text.toString();
    }

    /** In the order of their declarations, which keeps keys such as "shadow.size" together under their heading. */
    private void values(Entry entry, String indent) {
        String heading = "";
        for (WholePath<?> path : Schema.paths(entry)) {
            // Left out, these two would be filled in on reading, and the picture would change.
            boolean pinned =
                    path.parameter().equals(Camera.POSITION) || path.parameter().equals(Options.AMBIENT);
            String key = path.parameter().key();
            String parent = key.substring(0, Math.max(0, key.indexOf('.')));
            if (pinned || (settings.isGiven(path) && !path.read(settings).equals(FileRef.NONE))) {
                if (!parent.isEmpty() && !parent.equals(heading)) {
                    text.append(indent).append(parent).append(":\n");
                }
                heading = parent;
                text.append(indent)
                        .append(parent.isEmpty() ? "" : "  ")
                        .append(key.substring(key.indexOf('.') + 1))
                        .append(": ")
                        .append(format(path))
                        .append('\n');
            }
        }
    }

    private <T> String format(WholePath<T> path) {
        return path.type().format(path.read(settings), folder);
    }
}
