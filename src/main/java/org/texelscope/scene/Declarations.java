package org.texelscope.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.texelscope.scene.value.ChoiceType;
import org.texelscope.scene.value.ValueType;

/** Lists a class's parameters as it declares them. */
final class Declarations {
    private final Group group;
    private final List<Parameter<?>> declared = new ArrayList<>();

    Declarations(Group group) {
        this.group = group;
    }

    <T> Parameter<T> add(String key, ValueType<T> type, T fallback, String label, String help) {
        Parameter<T> parameter = new Parameter<>(group, key, type, fallback, label, help);
        declared.add(parameter);
        return parameter;
    }

    <E extends Enum<E>> Parameter<E> choice(String key, E fallback, String label, String help) {
        return add(key, new ChoiceType<>(fallback.getDeclaringClass()), fallback, label, help);
    }

    Stream<Parameter<?>> stream() {
        return declared.stream();
    }
}
