package org.texelscope.io.file;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds out which files some work reads, so that they can be watched or bundled. */
public final class FilesRead {
    private static final ThreadLocal<Consumer<Path>> LISTENER = ThreadLocal.withInitial(() -> file -> {});

    private FilesRead() {}

    /** Adds each file that this thread asks for during the work, whether it is there or not. */
    public static <T> T into(Set<Path> files, Supplier<T> work) {
        Consumer<Path> outer = LISTENER.get();
        LISTENER.set(outer.andThen(files::add));
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }

    static void note(Path file) {
        LISTENER.get().accept(file.toAbsolutePath().normalize());
    }
}
