package org.texelscope.lesson;

import java.util.List;
import java.util.Optional;
import org.texelscope.lesson.prose.Prose;
import org.texelscope.lesson.question.Question;
import org.texelscope.lesson.view.Shot;
import org.texelscope.problem.Place;
import org.texelscope.scene.Assignment;

/**
 * A step's opening, or one of its reveals: some more prose, what is shown from then on, and perhaps a question.
 *
 * @param changes what a reveal sets, so that it can be applied on top of whatever the student has changed
 */
public record Beat(
        Prose prose,
        Shot shot,
        Staging staging,
        List<Assignment<?>> changes,
        Optional<Question> question,
        Place place) {}
