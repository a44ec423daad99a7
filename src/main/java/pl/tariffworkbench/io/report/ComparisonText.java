package pl.tariffworkbench.io.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.TableChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.NumberText;
import pl.tariffworkbench.text.Texts;

/** A comparison for a person at a terminal: the summary, the figures that differ, the impact and its causes. */
public final class ComparisonText {

    private static final String AMOUNTS = "  %-58s %18s %18s %18s %8s";

    private final PrintWriter out;
    private final Texts texts;

    public ComparisonText(PrintWriter out, Texts texts) {
        this.out = out;
        this.texts = texts;
    }

    public void print(Comparison comparison, Impact impact) {
        line(texts.get(
                "compare.fromTo", comparison.before().name(), comparison.after().name()));
        sentences("compare.heading.changes", ComparisonSummary.of(comparison));
        comparison.tables().stream().filter(TableChange::differs).forEach(this::table);
        sentences("compare.heading.impact", impact.summary());
        items(impact);
        steps(impact);
        sentences("compare.heading.assumptions", impact.assumptions());
    }

    private void table(TableChange table) {
        heading(texts.cited(table.title(), table.clause()));
        for (FigureChange figure : table.figures()) {
            if (figure.differs()) {
                line("  %-58s %s".formatted(texts.of(table.placeOf(figure)), texts.of(ChangeWording.change(figure))));
            }
        }
    }

    private void items(Impact impact) {
        out.println();
        line(AMOUNTS.formatted(
                "",
                texts.get("compare.column.old"),
                texts.get("compare.column.new"),
                texts.get("compare.column.change"),
                ""));
        for (ItemImpact item : impact.items()) {
            line(AMOUNTS.formatted(
                    texts.of(item.name()),
                    money(item.before()),
                    money(item.after()),
                    texts.of(item.change()
                            .map(ChangeWording::amount)
                            .orElse(item.result().label())),
                    item.shift()
                            .flatMap(BeforeAfter::roundedPercent)
                            .map(ChangeWording::percent)
                            .map(texts::of)
                            .orElse("")));
            item.remarks().forEach(remark -> line("      " + texts.of(remark)));
        }
    }

    private void steps(Impact impact) {
        if (impact.steps().isEmpty()) {
            return;
        }
        heading(texts.get("compare.heading.causes"));
        impact.steps().forEach(step -> step(texts.of(step.name()), step.amount()));
        step(texts.get("compare.step.total"), impact.change());
        line("  " + texts.get("compare.step.method"));
    }

    private void step(String name, BigDecimal amount) {
        line("  %-96s %18s".formatted(name, texts.of(ChangeWording.amount(amount))));
    }

    private String money(@Nullable BigDecimal amount) {
        return amount == null ? "" : texts.money(amount);
    }

    private void sentences(String headingKey, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            heading(texts.get(headingKey));
            sentences.forEach(sentence -> line("  * " + texts.of(sentence)));
        }
    }

    private void heading(String text) {
        out.println();
        line(text);
    }

    /** With signs that can be searched for, and that survive any console's code page. */
    private void line(String text) {
        out.println(text.replace(NumberText.NO_BREAK_SPACE, ' ')
                .replace('−', '-')
                .replace("→", "->")
                .stripTrailing());
    }
}
