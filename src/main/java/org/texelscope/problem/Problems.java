package org.texelscope.problem;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects problems, so that all of a file's are reported at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Place place, String message) {
        found.add(new Problem(place, message));
    }

    /** Runs the work, and keeps its problems in place of its result if it has any. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException e) {
            found.addAll(e.problems());
            return Optional.empty();
        }
    }

    public void check(Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            found.addAll(e.problems());
        }
    }

    /** The problems, in the order that a reader would meet them. */
    public List<Problem> list() {
        Comparator<Place> readingOrder =
                Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column);
        return found.stream()
                .sorted(Comparator.comparing(Problem::place, readingOrder))
                .toList();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
