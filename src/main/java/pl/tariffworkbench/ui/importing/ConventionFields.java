package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.io.cells.AmbiguityAnswers;
import pl.tariffworkbench.io.cells.AmbiguityAnswers.DayOrder;
import pl.tariffworkbench.io.cells.AmbiguityAnswers.DecimalMark;
import pl.tariffworkbench.io.cells.AmbiguityAnswers.Question;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Asks how to read numbers and dates, if the file leaves that open. */
final class ConventionFields extends VBox {

    private final ChoiceField<DecimalMark> mark;
    private final ChoiceField<DayOrder> order;
    private final String question;

    ConventionFields(Supplier<AmbiguityAnswers> current, Consumer<AmbiguityAnswers> whenAnswered, ViewContext context) {
        super(Nodes.GAP);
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
        show(Set.of(), AmbiguityAnswers.UNKNOWN);
    }

    void show(Set<Question> questions, AmbiguityAnswers answers) {
        Nodes.setShown(this, !questions.isEmpty());
        Nodes.setShown(mark, questions.contains(Question.DECIMAL_MARK));
        Nodes.setShown(order, questions.contains(Question.DAY_ORDER));
        mark.show(
                List.of(DecimalMark.values()),
                answers.decimalMark(),
                "",
                answers.decimalMark() == null ? question : "");
        order.show(List.of(DayOrder.values()), answers.dayOrder(), "", answers.dayOrder() == null ? question : "");
    }
}
