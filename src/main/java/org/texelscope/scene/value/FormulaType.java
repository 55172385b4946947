package org.texelscope.scene.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texelscope.expression.Formula;
import org.texelscope.expression.Type;
import org.texelscope.expression.Vocabulary;

/** A formula of some named numbers. */
public record FormulaType(List<String> parameters, Type result, String description) implements ValueType<Formula> {
    @Override
    public Class<Formula> valueClass() {
        return Formula.class;
    }

    @Override
    public Formula parse(Written written) {
        Map<String, Type> names = new LinkedHashMap<>();
        parameters.forEach(name -> names.put(name, Type.NUMBER));
        Formula formula = Formula.parse(written.single(description), Vocabulary.of(names), written.place());
        if (formula.type() != result) {
            throw written.notA(description);
        }
        return formula;
    }

    @Override
    public String format(Formula value) {
        return Quoting.ifNeeded(value.toString());
    }

    @Override
    public String display(Formula value) {
        return value.toString();
    }
}
