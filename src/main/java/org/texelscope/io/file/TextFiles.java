package org.texelscope.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Place;

/** Reads text as people save it. */
public final class TextFiles {
    private static final int MAX_BYTES = 2 << 20;

    private TextFiles() {}

    /** Decodes UTF-8, UTF-16 or else Windows-1252, ends every line with \n, and makes pasted no-break spaces plain. */
    public static String read(Path file) {
        return tidy(readVerbatim(file));
    }

    public static String tidy(String text) {
        return text.replace('\u00a0', ' ');
    }

    /** The same, with its no-break spaces left in, for text that will be written back. */
    public static String readVerbatim(Path file) {
        FileErrors.requireFile(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInputException(
                        Place.of(file),
                        "this file is over 2 MB, too large for a lesson or a scene. Split it, or check its name.");
            }
            return decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    public static String decode(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            return charset(bytes).newDecoder().decode(buffer).toString().replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** UTF-16 shows in its byte-order mark, or in the zero half of its first letter. */
    private static Charset charset(byte[] start) {
        if (start.length >= 2 && (start[1] == 0 || (start[0] == (byte) 0xff && start[1] == (byte) 0xfe))) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.length >= 2 && (start[0] == 0 || (start[0] == (byte) 0xfe && start[1] == (byte) 0xff))) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Whether it starts with something, and holds no control characters there. */
    public static boolean isText(Path file) {
        String start = decode(Signatures.head(file));
        return !start.isEmpty() && start.chars().noneMatch(letter -> letter < '\t');
    }

    /** A reader for a file too large to hold as text. It skips any byte-order mark, tidies each line, and says its number. */
    public static LineNumberReader open(Path file, UnaryOperator<String> tidy, IntConsumer progress)
            throws IOException {
        LineNumberReader reader =
                new LineNumberReader(
                        new InputStreamReader(Files.newInputStream(file), charset(Signatures.head(file)))) {
                    @Override
                    public @Nullable String readLine() throws IOException {
                        String line = super.readLine();
                        progress.accept(getLineNumber());
                        return line == null ? null : tidy.apply(line);
                    }
                };
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** One byte for each character, whatever the file's encoding. */
    public static InputStream asAscii(Path file) throws IOException {
        Reader text = open(file, UnaryOperator.identity(), line -> {});
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return Math.min(255, text.read());
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                char[] letters = new char[length];
                int count = text.read(letters);
                for (int i = 0; i < count; i++) {
                    bytes[from + i] = (byte) Math.min(255, letters[i]);
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }
}
