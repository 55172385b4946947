package org.texelscope.lesson.prose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texelscope.expression.Scope;

/** Some blocks of text. */
public record Prose(List<Block> blocks) {
    public static final Prose EMPTY = new Prose(List.of());

    public static Prose plain(String text) {
        return new Prose(List.of(new Block.Paragraph(List.of(Inline.plain(text, Inline.Kind.TEXT)))));
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    public Stream<Inline> inlines() {
        return blocks.stream().flatMap(Block::allInlines);
    }

    public Stream<Template.Live> liveValues() {
        return inlines().flatMap(inline -> inline.template().values().stream());
    }

    public String plainText(Scope scope) {
        return blocks.stream().map(block -> block.plainText(scope)).collect(Collectors.joining(" "));
    }
}
