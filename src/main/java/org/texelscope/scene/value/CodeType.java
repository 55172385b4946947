package org.texelscope.scene.value;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.texelscope.problem.BadInputException;
import org.texelscope.problem.Place;

/** Several lines of text in a small language of their own. Blank is allowed. */
public record CodeType<T>(Class<T> valueClass, String description, BiFunction<String, Place, T> read)
        implements ValueType<T> {
    /** The text is kept as it is, once the check has passed it. */
    public static CodeType<String> checkedBy(String description, Consumer<String> check) {
        return new CodeType<>(String.class, description, (text, place) -> {
            check.accept(text);
            return text;
        });
    }

    @Override
    public T parse(Written written) {
        return BadInputException.at(
                written.place(),
                () -> read.apply(String.join(" ", written.words()).stripTrailing(), written.place()));
    }

    @Override
    public String format(T value) {
        return Quoting.ifNeeded(value.toString());
    }

    @Override
    public String display(T value) {
        return value.toString();
    }
}
