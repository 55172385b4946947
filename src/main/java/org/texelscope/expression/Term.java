package org.texelscope.expression;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texelscope.problem.BadInputException;

/** A typed piece of a formula. */
record Term(Type type, Function<Scope, Value> evaluation) {
    static Term constant(Type type, Value value) {
        return new Term(type, scope -> value);
    }

    /** Computes from other terms' values, unless one of those is missing. */
    static Term of(Type type, List<Term> inputs, Function<List<Value>, Value> compute) {
        return new Term(type, scope -> {
            List<Value> values = inputs.stream().map(input -> input.in(scope)).toList();
            return values.contains(Value.Missing.VALUE) ? Value.Missing.VALUE : compute.apply(values);
        });
    }

    /** Applies a function of numbers to each position of some vectors of one size, and of any numbers among them. */
    static Term eachPart(String what, List<Term> inputs, ToDoubleFunction<double[]> function) {
        int size = inputs.stream().mapToInt(input -> input.type.size()).max().orElse(1);
        if (inputs.stream()
                .anyMatch(
                        input -> !input.type.isNumeric() || (input.type != Type.NUMBER && input.type.size() != size))) {
            throw mismatch(what, "numbers, or vectors of one size", inputs);
        }
        return of(
                Type.ofSize(size),
                inputs,
                values -> Value.of(IntStream.range(0, size)
                        .mapToDouble(i -> function.applyAsDouble(values.stream()
                                .mapToDouble(value -> ((Value.Numeric) value).get(i))
                                .toArray()))
                        .toArray()));
    }

    static void requireAll(Type type, String what, List<Term> inputs) {
        if (inputs.stream().anyMatch(input -> input.type != type)) {
            throw mismatch(what, type.description(), inputs);
        }
    }

    static BadInputException mismatch(String what, String needs, List<Term> inputs) {
        String found = inputs.stream().map(input -> input.type.description()).collect(Collectors.joining(" and "));
        return new BadInputException('"' + what + "\" takes " + needs + ", but was given " + found + ".");
    }

    Value in(Scope scope) {
        return evaluation.apply(scope);
    }
}
