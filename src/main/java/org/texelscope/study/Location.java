package org.texelscope.study;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.question.Question;

/** A place in the course: a step, with some of its reveals showing. */
public record Location(Lesson lesson, int step, int reveals) {
    public static Stream<Location> ofQuestions(Lesson lesson) {
        return IntStream.range(0, lesson.steps().size())
                .boxed()
                .flatMap(step -> IntStream.range(
                                0, lesson.steps().get(step).beats().size())
                        .mapToObj(reveals -> new Location(lesson, step, reveals)))
                .filter(at -> at.question().isPresent());
    }

    public String stepTitle() {
        return lesson.steps().get(step).title();
    }

    public Optional<Question> question() {
        return lesson.steps().get(step).beats().get(reveals).question();
    }
}
