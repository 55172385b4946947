package org.texelscope.lesson;

import java.util.List;
import org.texelscope.lesson.prose.Prose;
import org.texelscope.lesson.question.Question;
import org.texelscope.lesson.view.Shot;

/**
 * One idea.
 *
 * @param id stays the same when steps are added or moved
 * @param line where its heading is in the file
 * @param inherited what it starts from, before its own keys
 * @param handedOn what the next step inherits
 */
public record Step(String id, String title, int line, Shot inherited, Shot handedOn, List<Beat> beats, Prose notes) {
    public Beat opening() {
        return beats.get(0);
    }

    public List<Question> questions() {
        return beats.stream().flatMap(beat -> beat.question().stream()).toList();
    }
}
