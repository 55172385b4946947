package org.texelscope.opengl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texelscope.problem.Place;

/** Lines of OpenGL calls. Two with the same text are equal. */
public final class Listing {
    /** A dropped line is one whose calls have been made a comment. */
    public static final class Line {
        private final String text;
        private final boolean isDropped;
        final List<Call> calls;

        Line(String text, boolean isDropped, List<Call> calls) {
            this.text = text;
            this.isDropped = isDropped;
            this.calls = calls;
        }

        /** Without the marks that drop it. */
        public String text() {
            return text;
        }

        public boolean isDropped() {
            return isDropped;
        }

        private String written() {
            return isDropped ? "// " + text : text;
        }
    }

    public static final Listing EMPTY = new Listing("", List.of());

    private final String source;
    private final List<Line> lines;

    Listing(String source, List<Line> lines) {
        this.source = source;
        this.lines = lines;
    }

    /** Throws {@link BadInputException} for what a compiler would refuse. The place is that of the first line. */
    public static Listing parse(String source, Place place) {
        return new Listing(source, ListingParser.lines(source, place));
    }

    public List<Line> lines() {
        return lines;
    }

    /** Drops a line, or brings it back. */
    public Listing toggled(int index) {
        List<Line> changed = new ArrayList<>(lines);
        Line old = lines.get(index);
        changed.set(index, new Line(old.text, !old.isDropped, old.calls));
        return of(changed);
    }

    public Listing moved(int from, int to) {
        List<Line> changed = new ArrayList<>(lines);
        changed.add(to, changed.remove(from));
        return of(changed);
    }

    private static Listing of(List<Line> lines) {
        return new Listing(lines.stream().map(Line::written).collect(Collectors.joining("\n")), List.copyOf(lines));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Listing listing && source.equals(listing.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return source;
    }
}
