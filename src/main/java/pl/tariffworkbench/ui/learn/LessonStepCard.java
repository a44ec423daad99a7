package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStep.Answer;
import pl.tariffworkbench.analysis.learn.LessonStepTariffCell;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.text.formula.Explanation;
import pl.tariffworkbench.text.formula.OneLineFormulaWriter;
import pl.tariffworkbench.ui.controls.CitingLabel;
import pl.tariffworkbench.ui.controls.ClauseLink;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;

/** Shows one step's caption, formula, result and note. Its sizes are in ems, so it scales for a projector. */
final class LessonStepCard extends VBox {
    /** A formula with more characters is a sum of similar terms, and is shown in its one-line form. */
    private static final int LONGEST_FORMULA = 70;

    private static final int LONGEST_UNBROKEN = 30;
    private static final int MOST_ANSWERS = 12;
    private static final int ANSWERS_IN_ONE_COLUMN = 6;

    private final ViewContext context;
    private final Texts texts;
    private Optional<TariffVersion> cited = Optional.empty();

    LessonStepCard(ViewContext context) {
        this.context = context;
        this.texts = context.texts();
        setId("step");
        getStyleClass().add("step-card");
    }

    void show(LessonSlide slide) {
        getChildren().clear();
        cited = versionOf(slide);
        LessonStep.Content content = slide.step().content();
        String note = slide.note(texts);
        if (content instanceof LessonStep.Story) {
            setAlignment(Pos.CENTER_LEFT);
            add(note.isEmpty() ? describeItems(slide.calculated()) : note, "story");
            return;
        }

        setAlignment(Pos.TOP_LEFT);
        if (content instanceof LessonStep.Symbol symbol) {
            drawSymbol(symbol, slide);
        } else if (content instanceof LessonStep.Statement statement) {
            Finding finding = statement.finding();
            caption(slide, "", finding.clause());
            add(texts.of(finding.label()), "meaning");
            addResult("", texts.of(finding.answer()), slide);
            reasons(finding.reasons(), slide);
        } else if (content instanceof LessonStep.Refused refused) {
            caption(slide, "", refused.refusal().clause());
            addResult("", texts.of(refused.title()), slide);
            reasons(List.of(refused.refusal().message()), slide);
        } else {
            LessonStep.Answers list = (LessonStep.Answers) content;
            caption(slide, texts.of(list.title()), "");
            answers(list.answers(), slide);
        }
        add(note, "note");
    }

    private void drawSymbol(LessonStep.Symbol symbol, LessonSlide slide) {
        Explanation whole = symbol.line()
                .map(line -> Explanation.of(line, texts))
                .orElseGet(() -> Explanation.of(symbol.working(), texts));
        String subject = symbol.line()
                .map(line -> texts.of(line.component()) + ", " + texts.period(line.period()))
                .orElse("");
        caption(slide, subject, symbol.clause());
        getChildren().add(meaningOf(symbol.term(), slide));

        whole.legend().stream()
                .filter(entry -> entry.term().equals(symbol.term()))
                .forEach(entry -> {
                    addResult(entry.symbol() + " = ", entry.value(), slide);
                    if (entry.term() instanceof Figure figure
                            && figure.cell().provenance() != FigureProvenance.PRINTED) {
                        add(entry.source(), "caption");
                    }
                });
        whole.equations().stream()
                .filter(equation -> equation.step().equals(symbol.term()))
                .forEach(equation -> drawEquation(equation, slide));
        reasons(symbol.reasons(), slide);
    }

    private void drawEquation(Explanation.Equation equation, LessonSlide slide) {
        if (equation.step().definition() instanceof Term.Constant) {
            addResult(equation.symbol() + " = ", equation.result(), slide);
            return;
        }
        boolean brief = equation.formula().length() <= LONGEST_FORMULA;
        String formula = brief
                ? equation.symbol() + " = " + equation.formula()
                : new OneLineFormulaWriter(texts).of(equation.step());
        add(formula, "formula", "equation");
        if (brief && !equation.numbers().equals(equation.result())) {
            add("= " + equation.numbers(), "equation");
        }
        addResult("= ", equation.result(), slide);
    }

    /** The glossary quotes the symbol's value, so it is not offered while that is hidden. */
    private Node meaningOf(Term.Symbolic term, LessonSlide slide) {
        HBox row = row(paragraph(texts.of(term.meaning()), "meaning"));
        for (WorkingSymbolAction action : context.symbolActions()) {
            if (slide.stepShown() && action.appliesTo().test(term)) {
                Runnable run = () -> action.run().accept(term);
                Button button = iconButton("symbol-action", texts.of(action.label()), action.icon(), run);
                row.getChildren().add(styled(button, "symbol-action"));
            }
        }
        if (term instanceof Figure figure && context.documents().canOpen(figure.version())) {
            Runnable open = () -> context.documents().openCell(figure.version(), figure.address());
            String label = texts.get("document.openIn", figure.version().name());
            row.getChildren().add(styled(iconButton("step-figure", label, Feather.FILE_TEXT, open), "symbol-action"));
        }
        return row;
    }

    private void addResult(String lead, String value, LessonSlide slide) {
        String text = lead + (slide.stepShown() ? value : "?");
        getChildren()
                .add(withId("step-result", figure(text, text.length() > LONGEST_FORMULA ? "answer" : "step-result")));
    }

    /** A label for a number. A short text is never wrapped: the card shrinks instead. */
    private static Label figure(String text, String styleClass) {
        return text.length() < LONGEST_UNBROKEN ? label(text, styleClass) : paragraph(text, styleClass);
    }

    private void reasons(List<Message> reasons, LessonSlide slide) {
        if (slide.stepShown()) {
            add(texts.join(" ", reasons), "reasons");
        }
    }

    private void answers(List<Answer> all, LessonSlide slide) {
        // If there are too many, the last place says how many are left out.
        List<Answer> answers = all.size() <= MOST_ANSWERS ? all : all.subList(0, MOST_ANSWERS - 1);
        int rows = answers.size() <= ANSWERS_IN_ONE_COLUMN ? answers.size() : (answers.size() + 1) / 2;
        GridPane grid = withId("answers", styled(new GridPane(), "answers"));
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            boolean known = slide.stepShown() || slide.revealState().shows(answer.keys());
            String value = known ? texts.of(answer.value()) : "?";
            Label figure = figure(value, answers.size() <= 2 ? "step-result" : "answer");
            GridPane.setHalignment(figure, HPos.RIGHT);
            grid.add(paragraph(texts.of(answer.label())), 2 * (i / rows), i % rows);
            grid.add(figure, 2 * (i / rows) + 1, i % rows);
        }
        if (all.size() > answers.size()) {
            Label more = paragraph(texts.get("learn.step.more", all.size() - answers.size()), "caption");
            grid.add(more, 2, rows - 1, 2, 1);
        }
        getChildren().add(grid);
    }

    /** Adds the caption: the item's name if there are several items, then the subject and the clause. */
    private void caption(LessonSlide slide, String subject, String clause) {
        CalculatedLesson calculated = slide.calculated();
        String item = calculated.settlements().size() > 1 && slide.step().id().isOfItem()
                ? texts.of(calculated.nameOf(calculated.itemOf(slide.step().id())))
                : "";
        String lead = Stream.of(item, subject).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
        if (clause.isEmpty()) {
            add(lead, "caption");
            return;
        }
        ClauseLink link = withId("step-clause", new ClauseLink(context));
        link.show(clause, cited);
        getChildren().add(lead.isEmpty() ? link : new HBox(GAP, paragraph(lead, "caption"), link));
    }

    private static Optional<TariffVersion> versionOf(LessonSlide slide) {
        Item item = slide.calculated().itemOf(slide.step().id());
        return slide.step().cells().stream()
                .map(LessonStepTariffCell::version)
                .findFirst()
                .or(() -> slide.calculated().settlements().stream()
                        .filter(settlement -> settlement.item().equals(item))
                        .findFirst()
                        .flatMap(settlement -> OutcomeClauseVersionFinder.of(settlement.outcome())));
    }

    /** Describes the items' inputs, for a lesson that has no story. */
    private String describeItems(CalculatedLesson calculated) {
        return calculated.settlements().stream()
                .map(settlement -> texts.of(calculated.nameOf(settlement.item())) + ". "
                        + InputSummary.of(settlement, calculated.calculator(), texts)
                                .description())
                .collect(Collectors.joining("\n"));
    }

    private void add(String text, String... styleClasses) {
        if (!text.isEmpty()) {
            getChildren().add(new CitingLabel(text, styleClasses).citing(cited, context.documents()));
        }
    }
}
