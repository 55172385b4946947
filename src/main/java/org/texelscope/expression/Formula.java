package org.texelscope.expression;

import java.util.Set;
import org.texelscope.problem.Place;

/** A formula that has been parsed and type-checked, so evaluating it cannot fail. */
public final class Formula {
    private final String source;
    private final Term term;
    private final Set<String> names;

    private Formula(String source, Term term, Set<String> names) {
        this.source = source;
        this.term = term;
        this.names = names;
    }

    /** Throws {@link BadInputException} at the offending character. The place is where the source starts. */
    public static Formula parse(String source, Vocabulary vocabulary, Place place) {
        FormulaParser parser = new FormulaParser(new Cursor(source, place), vocabulary);
        return new Formula(source.strip(), parser.parseAll(), parser.namesUsed());
    }

    public Type type() {
        return term.type();
    }

    public Set<String> names() {
        return names;
    }

    public Value evaluate(Scope scope) {
        return term.in(scope);
    }

    @Override
    public String toString() {
        return source;
    }
}
