package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepTariffCell;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.Explanation;
import pl.tariffworkbench.ui.controls.CitingLabel;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Shows the tariff cells that a step uses or, if there are none, its input values. For the conclusion it shows the
 * notices.
 */
final class LessonStepSourcesPanel extends VBox {
    private static final int ROWS_OF_ONE_TABLE = 5;
    private static final int ROWS_OF_A_WORDY_TABLE = 3;
    private static final int LONGEST_SHORT_TITLE = 36;
    private static final int MOST_VALUES = 6;
    private static final int MOST_NOTICES = 4;

    private final Texts texts;
    private final DocumentLinks documents;

    LessonStepSourcesPanel(ViewContext context) {
        texts = context.texts();
        documents = context.documents();
        setId("step-source");
        getStyleClass().add("step-source");
    }

    void show(LessonSlide slide) {
        getChildren().clear();
        LessonStep step = slide.step();
        if (!step.cells().isEmpty()) {
            // A statement's cells would give its answer away, so they are marked only once it is revealed.
            drawTables(step.cells(), slide.stepShown() || step.content() instanceof LessonStep.Symbol);
        } else if (step.content() instanceof LessonStep.Symbol symbol) {
            drawValues(symbol);
        } else if (step.isConclusion() && slide.stepShown()) {
            drawNotices(slide.calculated());
        }
    }

    boolean isEmpty() {
        return getChildren().isEmpty();
    }

    /** Several tables share the room, so each shows only its rows in use. */
    private void drawTables(List<LessonStepTariffCell> cells, boolean marked) {
        List<List<LessonStepTariffCell>> tables = LessonStepTariffCell.byTable(cells);
        for (List<LessonStepTariffCell> table : tables) {
            if (marked || tables.size() == 1) {
                int rows = tables.size() == 1 ? rowsOf(table.get(0).table()) : 1;
                getChildren().add(new TariffTableExcerptView(table, rows, marked, texts).openingIn(documents));
            }
        }
    }

    /** How many rows to show: fewer if their titles are long, since those take two lines each. */
    private int rowsOf(TariffTable table) {
        boolean wordy =
                table.rows().stream().anyMatch(row -> texts.of(row.title()).length() > LONGEST_SHORT_TITLE);
        return wordy ? ROWS_OF_A_WORDY_TABLE : ROWS_OF_ONE_TABLE;
    }

    private void drawValues(LessonStep.Symbol symbol) {
        List<Term.Symbolic> used = Lists.without(symbol.symbolsUsed(), symbol.term()::equals);
        Explanation whole = Explanation.of(symbol.working(), texts);
        GridPane grid = styled(new GridPane(), "values");
        whole.equations().stream()
                .filter(equation -> used.contains(equation.step()))
                .forEach(equation -> addValue(grid, equation.symbol(), equation.result(), equation.meaning()));
        whole.legend().stream()
                .filter(entry -> used.contains(entry.term()))
                .forEach(entry -> addValue(grid, entry.symbol(), entry.value(), entry.meaning()));
        grid.getChildren().forEach(cell -> GridPane.setValignment(cell, VPos.TOP));
        if (!grid.getChildren().isEmpty()) {
            getChildren().add(grid);
        }
    }

    private static void addValue(GridPane grid, String symbol, String value, String meaning) {
        if (grid.getRowCount() < MOST_VALUES) {
            grid.addRow(grid.getRowCount(), label(symbol, "formula"), label(value), paragraph(meaning, "caption"));
        }
    }

    /** Notices are sorted by type, so that readings of the tariff and assumptions come before information. */
    private void drawNotices(CalculatedLesson calculated) {
        Map<Notice, Optional<TariffVersion>> versions = new LinkedHashMap<>();
        for (SettledItemForTeaching example : calculated.examples()) {
            Outcome outcome = example.outcome();
            outcome.notices().forEach(notice -> versions.putIfAbsent(notice, OutcomeClauseVersionFinder.of(outcome)));
        }
        List<Notice> notices = versions.keySet().stream()
                .sorted(Comparator.comparing(Notice::type))
                .toList();
        for (Notice notice : notices.subList(0, Math.min(MOST_NOTICES, notices.size()))) {
            Message worded = Message.of("core.place.problem", notice.type().label(), notice.message());
            CitingLabel label = new CitingLabel(texts.cited(worded, notice.clause()), "small-print");
            getChildren().add(label.citing(versions.getOrDefault(notice, Optional.empty()), documents));
        }
        if (notices.size() > MOST_NOTICES) {
            getChildren().add(paragraph(texts.get("learn.step.more", notices.size() - MOST_NOTICES), "small-print"));
        }
    }
}
