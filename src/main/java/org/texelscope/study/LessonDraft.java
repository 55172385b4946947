package org.texelscope.study;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.texelscope.io.file.AtomicFiles;
import org.texelscope.io.file.FileNames;
import org.texelscope.io.file.TextFiles;

/**
 * A lesson's file while it is being edited. Unsaved text is copied into the user's folder, so that it outlives a crash, and the
 * file is never written over a change that has not been seen. All of it touches the disk: call it in the background.
 */
public final class LessonDraft {
    /** Unsaved text, and what the file held when it was begun. */
    private record Kept(Path file, String base, String text) {}

    private static final int FORMAT = 1;

    private final Path file;
    private final Path copy;

    /** What the file held when it was last read or written. */
    private String base = "";

    public LessonDraft(Path file, Path userFolder) {
        this.file = file.toAbsolutePath().normalize();
        this.copy = userFolder
                .resolve("drafts")
                .resolve(UUID.nameUUIDFromBytes(this.file.toString().getBytes(StandardCharsets.UTF_8)) + ".json");
    }

    /** The lessons that have unsaved text. */
    public static List<Path> waitingIn(Path userFolder) {
        return FileNames.beside(userFolder.resolve("drafts/any")).stream()
                .flatMap(each -> read(each).stream())
                .map(Kept::file)
                .toList();
    }

    /** The text to edit: any unsaved text, or else the file's. */
    public synchronized String open() {
        Optional<Kept> kept = read(copy).filter(found -> !found.text().equals(onDisk().orElse("")));
        base = kept.map(Kept::base).orElseGet(() -> TextFiles.readVerbatim(file));
        return kept.map(Kept::text).orElse(base);
    }

    public synchronized String base() {
        return base;
    }

    /** The file's text, if something else has changed it. */
    public synchronized Optional<String> changedOutside() {
        return onDisk().filter(text -> !text.equals(base));
    }

    /** The outside change has been seen, and later text builds on it. */
    public synchronized void accept(String outside) {
        base = outside;
    }

    public synchronized void keep(String text) {
        if (text.equals(base)) {
            copy.toFile().delete();
            return;
        }
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("file", file.toString());
        json.addProperty("base", base);
        json.addProperty("text", text);
        AtomicFiles.write(copy, json.toString());
    }

    /** Returns false, and writes nothing, if the file has been changed outside. Windows line endings stay. */
    public synchronized boolean save(String text) {
        if (changedOutside().filter(outside -> !outside.equals(text)).isPresent()) {
            return false;
        }
        boolean isWindows = Files.isRegularFile(file)
                && TextFiles.decode(AtomicFiles.read(file)).contains("\r\n");
        AtomicFiles.write(file, isWindows ? text.replace("\n", "\r\n") : text);
        base = text;
        keep(text);
        return true;
    }

    /** Saves over an outside change, which is kept in a file beside it. Returns that file. */
    public synchronized Path saveOver(String text) {
        Path other = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(file.getFileName() + ".other-" + number))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
        onDisk().ifPresent(outside -> {
            AtomicFiles.write(other, outside);
            accept(outside);
        });
        save(text);
        return other;
    }

    private Optional<String> onDisk() {
        return Files.exists(file) ? Optional.of(TextFiles.readVerbatim(file)) : Optional.empty();
    }

    private static Optional<Kept> read(Path copy) {
        try {
            JsonObject json = com.google.gson.JsonParser.parseString(Files.readString(copy))
                    .getAsJsonObject();
            return Optional.of(new Kept(
                            Path.of(json.get("file").getAsString()),
                            json.get("base").getAsString(),
                            json.get("text").getAsString()))
                    .filter(kept -> json.get("format").getAsInt() <= FORMAT);
        } catch (IOException | RuntimeException absentOrDamaged) {
            return Optional.empty();
        }
    }
}
