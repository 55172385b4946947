package org.texelscope.expression;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelscope.problem.BadInputException;

/** What the operators mean. */
final class Operators {
    private Operators() {}

    static Term binary(String operator, Term left, Term right) {
        List<Term> both = List.of(left, right);
        return switch (operator) {
            case "+" -> Term.eachPart(operator, both, v -> v[0] + v[1]);
            case "-" -> Term.eachPart(operator, both, v -> v[0] - v[1]);
            case "*" -> Term.eachPart(operator, both, v -> v[0] * v[1]);
            case "/" -> Term.eachPart(operator, both, v -> v[0] / v[1]);
            case "%" -> Term.eachPart(operator, both, v -> v[0] - v[1] * Math.floor(v[0] / v[1]));
            case "^" -> Term.eachPart(operator, both, v -> Math.pow(v[0], v[1]));
            case "==", "!=" -> equality(operator, both);
            case "and", "or" -> logic(operator, left, right);
            default -> order(operator, both);
        };
    }

    static Term not(Term operand) {
        Term.requireAll(Type.BOOLEAN, "not", List.of(operand));
        return Term.of(
                Type.BOOLEAN,
                List.of(operand),
                values -> Value.of(!values.get(0).isTrue()));
    }

    static Term vector(List<Term> items) {
        if (items.size() > 4) {
            throw new BadInputException("a vector holds 2, 3 or 4 numbers, and this has " + items.size() + ".");
        }
        Term.requireAll(Type.NUMBER, "(…, …)", items);
        return Term.of(
                Type.ofSize(items.size()),
                items,
                values -> Value.of(
                        values.stream().mapToDouble(value -> value.numbers()[0]).toArray()));
    }

    static Term part(Term vector, char letter) {
        int index = Stream.of("xyzw", "rgba", "uv")
                .mapToInt(letters -> letters.indexOf(letter))
                .max()
                .orElse(-1);
        if (vector.type().size() < 2 || index < 0 || index >= vector.type().size()) {
            throw new BadInputException(vector.type().description() + " has no part \"" + letter
                    + "\". Vectors have x y z w, r g b a, or u v.");
        }
        return Term.of(
                Type.NUMBER, List.of(vector), values -> Value.of(values.get(0).numbers()[index]));
    }

    private static Term equality(String operator, List<Term> both) {
        if (both.get(0).type() != both.get(1).type()) {
            throw Term.mismatch(operator, "two values of one kind", both);
        }
        return Term.of(Type.BOOLEAN, both, values -> {
            double[] left = values.get(0).numbers();
            double[] right = values.get(1).numbers();
            boolean equal = left.length == 0
                    ? values.get(0).equals(values.get(1))
                    : IntStream.range(0, left.length).allMatch(i -> left[i] == right[i]);
            return Value.of(equal == operator.equals("=="));
        });
    }

    /** The right side is not needed, and so may be missing, once the left side settles the result. */
    private static Term logic(String operator, Term left, Term right) {
        Term.requireAll(Type.BOOLEAN, operator, List.of(left, right));
        Value undecided = Value.of(operator.equals("and"));
        return new Term(Type.BOOLEAN, scope -> {
            Value first = left.in(scope);
            return first.equals(undecided) ? right.in(scope) : first;
        });
    }

    private static Term order(String operator, List<Term> both) {
        Term.requireAll(Type.NUMBER, operator, both);
        return Term.of(Type.BOOLEAN, both, values -> {
            double gap = values.get(0).numbers()[0] - values.get(1).numbers()[0];
            return Value.of(gap == 0 ? operator.endsWith("=") : (gap < 0) == operator.startsWith("<"));
        });
    }
}
