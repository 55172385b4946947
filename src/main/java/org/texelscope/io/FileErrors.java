package org.texelscope.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Spelling;

/** Says in plain words why a file cannot be used. These problems have no place: that is wherever the file was named. */
public final class FileErrors {
    private FileErrors() {}

    public static void requireFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException('"' + file.toString() + "\" is a folder. Name a file in it.");
        }
        if (!Files.isRegularFile(file)) {
            List<String> neighbours = neighbours(file);
            String advice = neighbours.isEmpty()
                    ? "Check its name and folder."
                    : Spelling.advice(String.valueOf(file.getFileName()), neighbours);
            throw new BadInputException("there is no file \"" + file + "\". " + advice);
        }
    }

    /** The first bytes of a file; none if it cannot be read. */
    public static byte[] head(Path file, int count) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    public static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(
                "cannot read \"" + file + "\": " + reason(cause) + ". Check that you may open it.");
    }

    public static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException("cannot write \"" + file + "\": " + reason(cause) + ". Choose another place.");
    }

    /** The lower-case ending of a file's name, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException || cause instanceof FileAlreadyExistsException) {
            return "its folder does not exist";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system refused" : reason;
    }

    private static List<String> neighbours(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(1000)
                    .filter(other -> extension(other).equals(extension(file)))
                    .map(other -> String.valueOf(other.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
