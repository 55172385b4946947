package org.texelscope.export.handout;

/** What a handout is written as. */
public enum PaperFormat {
    HTML,
    PDF;

    Page newPage(String title) {
        return this == HTML ? new HtmlPage(title) : new PdfPage(title);
    }
}
