package org.texelscope.study;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texelscope.expression.Scope;
import org.texelscope.lesson.Lesson;
import org.texelscope.lesson.Step;
import org.texelscope.lesson.question.Question;

/** Progress as a spreadsheet to hand in: a row for each step and each question. */
public final class ProgressCsv {
    private static final List<String> HEADER = List.of(
            "Lesson",
            "Step number",
            "Step",
            "Question",
            "Status",
            "Tries",
            "Right answers",
            "Hints",
            "Right first time");
    /** What a spreadsheet would take for a formula, a number, a date or a truth value. */
    private static final Pattern NOT_TAKEN_AS_TEXT = Pattern.compile(
            "(?is)\\s*([-=+@＝＋－＠].*|[\\d\\s.,:/%$€£()e+-]*\\d[\\d\\s.,:/%$€£()+-]*|true|false|(\\d+\\W*)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\W*\\d*)\\s*");

    private ProgressCsv() {}

    /** The byte-order mark makes Excel read it as UTF-8. */
    public static String of(Progress progress, List<Lesson> course) {
        StringBuilder csv = new StringBuilder("\uFEFF")
                .append(row(HEADER.stream().map(ProgressCsv::text).toArray()));
        for (Lesson lesson : course) {
            LessonProgress done = progress.of(lesson);
            for (int i = 0; i < lesson.steps().size(); i++) {
                Step step = lesson.steps().get(i);
                csv.append(row(
                        text(lesson.title()),
                        i + 1,
                        text(step.title()),
                        "",
                        done.hasSeen(step) ? "seen" : "not seen",
                        "",
                        "",
                        "",
                        ""));
                for (Question question : step.questions()) {
                    QuestionProgress tried = done.of(question);
                    csv.append(row(
                            text(lesson.title()),
                            i + 1,
                            text(step.title()),
                            text(question.ask().plainText(Scope.EMPTY)),
                            status(tried),
                            tried.tries(),
                            tried.right(),
                            tried.hints(),
                            tried.tries() == 0 ? "" : tried.wasRightFirstTime() ? "yes" : "no"));
                }
            }
        }
        return csv.toString();
    }

    private static String status(QuestionProgress question) {
        return question.tries() == 0
                ? "not tried"
                : question.right() == 0 ? "not solved" : question.isMissed() ? "solved but to review" : "solved";
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",")) + "\r\n";
    }

    /** Where a spreadsheet splits on semicolons, each piece of a cell could start a formula, so each is guarded. */
    private static String text(String words) {
        String line = words.replaceAll("\\p{Cntrl}", " ").replaceAll(";(?=[\\s\"]*[-=+@])", ";'");
        return '"' + (NOT_TAKEN_AS_TEXT.matcher(line).matches() ? "'" : "") + line.replace("\"", "\"\"") + '"';
    }
}
