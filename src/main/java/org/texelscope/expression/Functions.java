package org.texelscope.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.texelscope.problem.BadInputException;
import org.texelscope.support.Decimals;
import org.texelscope.support.Numbers;

/** The functions that a formula can call. Those on numbers also work on each part of a vector, as in GLSL. */
public final class Functions {
    private record Definition(int arity, Function<List<Term>, Term> build) {}

    private static final Map<String, Definition> ALL = new TreeMap<>();

    static {
        ofOne("abs", Math::abs);
        ofOne("sign", Math::signum);
        ofOne("floor", Math::floor);
        ofOne("ceil", Math::ceil);
        ofOne("round", x -> Math.floor(x + 0.5));
        ofOne("fract", x -> x - Math.floor(x));
        ofOne("sqrt", Math::sqrt);
        ofOne("exp", Math::exp);
        ofOne("log", Math::log);
        ofOne("log2", x -> Math.getExponent(x) + Math.log(Math.scalb(x, -Math.getExponent(x))) / Math.log(2));
        ofOne("sin", Math::sin);
        ofOne("cos", Math::cos);
        ofOne("tan", Math::tan);
        ofOne("asin", Math::asin);
        ofOne("acos", Math::acos);
        ofOne("radians", Math::toRadians);
        ofOne("degrees", Math::toDegrees);
        ofParts("atan2", 2, v -> Math.atan2(v[0], v[1]));
        ofParts("min", 2, v -> Math.min(v[0], v[1]));
        ofParts("max", 2, v -> Math.max(v[0], v[1]));
        ofParts("clamp", 3, v -> Numbers.clamp(v[0], v[1], v[2]));
        ofParts("mix", 3, v -> Numbers.mix(v[0], v[1], v[2]));
        ALL.put("dot", new Definition(2, in -> dot(in.get(0), in.get(1))));
        ALL.put(
                "length",
                new Definition(1, in -> Term.of(Type.NUMBER, numeric("length", in), v -> Value.of(length(v.get(0))))));
        ALL.put(
                "normalize",
                new Definition(
                        1,
                        in -> Term.of(
                                in.get(0).type(),
                                numeric("normalize", in),
                                v -> Value.of(Arrays.stream(v.get(0).numbers())
                                        .map(part -> part / length(v.get(0)))
                                        .toArray()))));
        ALL.put("cross", new Definition(2, Functions::cross));
        ALL.put("if", new Definition(3, in -> choice(in.get(0), in.get(1), in.get(2))));
    }

    private Functions() {}

    public static Set<String> names() {
        return Collections.unmodifiableSet(ALL.keySet());
    }

    static Term call(String name, List<Term> arguments) {
        Definition definition = requireNonNull(ALL.get(name));
        if (arguments.size() != definition.arity()) {
            throw new BadInputException('"' + name + "\" takes " + Decimals.counted(definition.arity(), "value")
                    + ", but was given " + arguments.size() + ".");
        }
        return definition.build().apply(arguments);
    }

    private static void ofOne(String name, DoubleUnaryOperator function) {
        ofParts(name, 1, v -> function.applyAsDouble(v[0]));
    }

    private static void ofParts(String name, int arity, ToDoubleFunction<double[]> function) {
        ALL.put(name, new Definition(arity, inputs -> Term.eachPart(name, inputs, function)));
    }

    private static List<Term> numeric(String name, List<Term> inputs) {
        if (inputs.stream()
                .anyMatch(input -> !input.type().isNumeric()
                        || input.type() != inputs.get(0).type())) {
            throw Term.mismatch(name, "vectors of one size", inputs);
        }
        return inputs;
    }

    private static double length(Value vector) {
        return Math.sqrt(
                Arrays.stream(vector.numbers()).map(part -> part * part).sum());
    }

    private static Term dot(Term a, Term b) {
        Term products = Term.eachPart("dot", numeric("dot", List.of(a, b)), v -> v[0] * v[1]);
        return Term.of(
                Type.NUMBER,
                List.of(products),
                v -> Value.of(Arrays.stream(v.get(0).numbers()).sum()));
    }

    private static Term cross(List<Term> inputs) {
        Term.requireAll(Type.VEC3, "cross", inputs);
        return Term.of(
                Type.VEC3,
                inputs,
                v -> Value.of(cross(v.get(0).numbers(), v.get(1).numbers())));
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static Term choice(Term condition, Term then, Term otherwise) {
        if (condition.type() != Type.BOOLEAN || then.type() != otherwise.type()) {
            throw Term.mismatch("if", "a condition and two values of one kind", List.of(condition, then, otherwise));
        }
        return new Term(
                then.type(),
                scope -> condition.in(scope) instanceof Value.Flag flag
                        ? (flag.holds() ? then : otherwise).in(scope)
                        : Value.Missing.VALUE);
    }
}
