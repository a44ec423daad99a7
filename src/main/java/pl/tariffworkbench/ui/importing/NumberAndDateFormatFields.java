package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.io.cells.AmbiguousCellAnswers;
import pl.tariffworkbench.io.cells.AmbiguousCellAnswers.DayOrder;
import pl.tariffworkbench.io.cells.AmbiguousCellAnswers.DecimalMark;
import pl.tariffworkbench.io.cells.AmbiguousCellAnswers.Question;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Asks how to read numbers and dates, if the file leaves that open. */
final class NumberAndDateFormatFields extends VBox {

    private final ChoiceField<DecimalMark> mark;
    private final ChoiceField<DayOrder> order;
    private final String question;

    NumberAndDateFormatFields(
            Supplier<AmbiguousCellAnswers> current, Consumer<AmbiguousCellAnswers> whenAnswered, ViewContext context) {
        super(GAP);
        question = context.text("import.ambiguous");
        mark = new ChoiceField<>(
                "import-decimal",
                context.text("import.decimalMark"),
                choice -> context.text(choice.label()),
                choice -> whenAnswered.accept(current.get().with(choice)),
                context);
        order = new ChoiceField<>(
                "import-order",
                context.text("import.dayOrder"),
                choice -> context.text(choice.label()),
                choice -> whenAnswered.accept(current.get().with(choice)),
                context);
        getChildren().addAll(mark, order);
        show(Set.of(), AmbiguousCellAnswers.UNKNOWN);
    }

    void show(Set<Question> questions, AmbiguousCellAnswers answers) {
        setShown(this, !questions.isEmpty());
        setShown(mark, questions.contains(Question.DECIMAL_MARK));
        setShown(order, questions.contains(Question.DAY_ORDER));
        mark.show(
                List.of(DecimalMark.values()),
                answers.decimalMark(),
                "",
                answers.decimalMark() == null ? question : "");
        order.show(List.of(DayOrder.values()), answers.dayOrder(), "", answers.dayOrder() == null ? question : "");
    }
}
