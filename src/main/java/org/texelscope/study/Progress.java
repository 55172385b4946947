package org.texelscope.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.Step;
import org.texelscope.lesson.question.Question;

/**
 * What a student has done. Lessons, steps and questions are known by their ids, never by their positions.
 *
 * @param lastLesson empty before any was opened
 */
public record Progress(String lastLesson, Map<String, LessonProgress> lessons) {
    public static final Progress NONE = new Progress("", Map.of());

    public LessonProgress of(Lesson lesson) {
        return lessons.getOrDefault(lesson.id(), LessonProgress.NONE);
    }

    public Progress visiting(Lesson lesson, Step step) {
        return new Progress(lesson.id(), with(lesson, of(lesson).visiting(step.id())));
    }

    public Progress with(Lesson lesson, Question question, UnaryOperator<QuestionProgress> change) {
        return new Progress(
                lastLesson,
                with(
                        lesson,
                        of(lesson).with(question.id(), change.apply(of(lesson).of(question)))));
    }

    public Progress without(List<Lesson> forgotten) {
        Map<String, LessonProgress> kept = new TreeMap<>(lessons);
        forgotten.forEach(lesson -> kept.remove(lesson.id()));
        return new Progress(kept.containsKey(lastLesson) ? lastLesson : "", Collections.unmodifiableMap(kept));
    }

    /** The lesson that was open last if it is unfinished, or else the next unfinished one. */
    public Optional<Lesson> toContinue(List<Lesson> course) {
        int last = Math.max(0, course.stream().map(Lesson::id).toList().indexOf(lastLesson));
        return Stream.concat(course.stream().skip(last), course.stream())
                .filter(lesson -> !of(lesson).isFinished(lesson))
                .findFirst()
                .or(() -> course.stream().findFirst());
    }

    public Location resume(Lesson lesson) {
        return new Location(lesson, of(lesson).resumeAt(lesson), 0);
    }

    public List<Location> missed(List<Lesson> course) {
        return course.stream()
                .flatMap(Location::ofQuestions)
                .filter(at -> of(at.lesson()).of(at.question().orElseThrow()).isMissed())
                .toList();
    }

    private Map<String, LessonProgress> with(Lesson lesson, LessonProgress changed) {
        Map<String, LessonProgress> all = new TreeMap<>(lessons);
        all.put(lesson.id(), changed);
        return Collections.unmodifiableMap(all);
    }
}
