package pl.tariffworkbench.io.document.typeset;

import java.io.IOException;
import java.util.List;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;

/** Reads a text file. A form feed ends a page, and tabs set apart the cells of a table. */
public final class TextDocumentReader {

    private TextDocumentReader() {}

    public static ParsedDocument read(String text, Progress progress) throws IOException, FileProblem {
        String[] pages = text.split("\f", -1);
        DocumentTypesetter typesetter = new DocumentTypesetter(pages.length == 1);
        for (int page = 0; page < pages.length; page++) {
            if (page > 0) {
                typesetter.endPage();
            }
            List<String> lines = pages[page].lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                typesetter.paragraph(lines.get(line));
                progress.reached((long) page * lines.size() + line, (long) pages.length * lines.size());
            }
        }
        return new PlainTextPageHeaderFinder(typesetter.finish(ParsedDocument.Format.TEXT), pages.length > 1)
                .withoutHeaders();
    }
}
