package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.ImportQuestion.Answer;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Asks how to read numbers and dates, if the file leaves that open. */
final class NumberAndDateFormatFields extends VBox {

    private final ImportQuestionDropDown<Answer> mark;
    private final ImportQuestionDropDown<Answer> order;
    private final String whyAsked;

    NumberAndDateFormatFields(Consumer<Answer> whenAnswered, ViewContext context) {
        super(GAP);
        whyAsked = context.text("import.ambiguous");
        mark = new ImportQuestionDropDown<>(
                "import-decimal", Message.of("import.decimalMark"), Answer::label, whenAnswered, context);
        order = new ImportQuestionDropDown<>(
                "import-order", Message.of("import.dayOrder"), Answer::label, whenAnswered, context);
        getChildren().addAll(mark, order);
        show(Set.of(), ImportAnswers.NONE);
    }

    void show(Set<ImportQuestion<?>> asked, ImportAnswers answers) {
        setShown(this, !asked.isEmpty());
        show(mark, ImportQuestion.DECIMAL_MARK, asked, answers);
        show(order, ImportQuestion.DAY_ORDER, asked, answers);
    }

    private <T extends Enum<T> & CodedEnum> void show(
            ImportQuestionDropDown<Answer> field,
            ImportQuestion<T> question,
            Set<ImportQuestion<?>> asked,
            ImportAnswers answers) {
        Answer given = answers.to(question).map(question::answer).orElse(null);
        setShown(field, asked.contains(question));
        field.show(question.answers(), given, "", given == null ? whyAsked : "");
    }
}
