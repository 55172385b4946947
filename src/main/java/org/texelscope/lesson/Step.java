package org.texelscope.lesson;

import java.util.List;
import org.texelscope.lesson.prose.Prose;
import org.texelscope.lesson.question.Question;

/** One idea. Its id stays the same when steps are added or moved. */
public record Step(String id, String title, List<Beat> beats, Prose notes) {
    public Beat opening() {
        return beats.get(0);
    }

    public List<Question> questions() {
        return beats.stream().flatMap(beat -> beat.question().stream()).toList();
    }
}
