package org.texelscope.expression;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that a formula may use. */
public interface Vocabulary {
    Vocabulary EMPTY = of(Map.of());

    Optional<Type> typeOf(String name);

    /** For suggestions. */
    Collection<String> names();

    static Vocabulary of(Map<String, Type> types) {
        return new Vocabulary() {
            @Override
            public Optional<Type> typeOf(String name) {
                return Optional.ofNullable(types.get(name));
            }

            @Override
            public Collection<String> names() {
                return types.keySet();
            }
        };
    }

    /** These names, and then the other's. */
    default Vocabulary and(Vocabulary other) {
        Vocabulary first = this;
        return new Vocabulary() {
            @Override
            public Optional<Type> typeOf(String name) {
                return first.typeOf(name).or(() -> other.typeOf(name));
            }

            @Override
            public Collection<String> names() {
                return Stream.concat(first.names().stream(), other.names().stream())
                        .toList();
            }
        };
    }
}
