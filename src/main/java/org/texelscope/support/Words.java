package org.texelscope.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Spelling;

/** The spelling of enum constants in files: LINEAR_MIPMAP_LINEAR is written linear-mipmap-linear. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    }

    /** Accepts any letter case, and OpenGL's spelling, such as GL_CLAMP_TO_EDGE. */
    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String word) {
        String plain = word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equals(plain) || ("gl-" + of(constant)).equals(plain))
                .findFirst();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String kind, String word) {
        return find(type, word)
                .orElseThrow(() -> new BadInputException("unknown " + kind + " \"" + word + "\". "
                        + Spelling.advice(word.replaceFirst("(?i)^gl_", "").replace('_', '-'), all(type))));
    }

    /** For prose: "bump map", where a file says "bump-map". */
    public static String spaced(Enum<?> constant) {
        return of(constant).replace('-', ' ');
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
