package org.texelscope.lesson.write;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texelscope.scene.value.Quoting;

/** Writes question blocks. */
public final class QuestionText {
    private QuestionText() {}

    public static String withChoices(String ask, List<String> choices, int correct) {
        return block(
                ask,
                "choices:\n"
                        + IntStream.range(0, choices.size())
                                .filter(i -> !choices.get(i).isBlank())
                                .mapToObj(i -> "  - {text: "
                                        + Quoting.ifNeeded(choices.get(i).strip())
                                        + (i == correct ? ", correct: true" : "") + "}\n")
                                .collect(Collectors.joining()));
    }

    public static String withAnswer(String ask, String formula) {
        return block(ask, "answer: " + Quoting.ifNeeded(formula.strip()) + "\n");
    }

    private static String block(String ask, String rest) {
        return "```question\nask: " + Quoting.ifNeeded(ask.strip()) + "\n" + rest + "```\n";
    }
}
