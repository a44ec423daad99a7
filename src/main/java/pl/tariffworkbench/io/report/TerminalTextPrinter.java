package pl.tariffworkbench.io.report;

import java.io.PrintWriter;
import java.util.List;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;

/** Prints the lines of a comparison or a goal seek. */
public record TerminalTextPrinter(PrintWriter out, Texts texts) {
    /** A heading over a list; nothing for an empty one. */
    public void sentences(String headingKey, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            heading(texts.get(headingKey));
            sentences.forEach(sentence -> line("  * " + texts.of(sentence)));
        }
    }

    public void heading(String text) {
        out.println();
        line(text);
    }

    /**
     * Replaces special spaces, minus signs and arrows with ASCII, which can be searched for and survives any console's
     * code page.
     */
    public void line(String text) {
        out.println(text.replace(NumberFormatter.NO_BREAK_SPACE, ' ')
                .replace('−', '-')
                .replace("→", "->")
                .stripTrailing());
    }
}
