package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.InputSolution;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.SearchButton;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Goal seek for one item: the wanted result, the variable, and the value that gives it. */
final class ItemGoalSeekPage extends VBox {
    private static final int TARGET_WIDTH = 220;

    ItemGoalSeekPage(ItemGoalSeekViewModel model, ViewContext context) {
        SearchButton<SweepVariable> variable = SearchButton.ofTexts(
                "solve-variable", model::variables, each -> context.text(each.label()), model::choose, context);
        variable.setMaxWidth(Double.MAX_VALUE);
        FormField unknown = growing(new FormField(context.text("solve.variable"), variable));
        unknown.setPrefWidth(0);
        HBox question = new HBox(GAP, unknown);
        ViewContext targetContext = context.child();
        context.watch(model.measure(), measure -> {
            targetContext.end();
            FormField target = FormField.number(
                    "solve-target",
                    context.text("solve.target", measure.label()),
                    measure.unit(),
                    model.target(),
                    targetContext);
            keepWidth(target, TARGET_WIDTH);
            question.getChildren().setAll(target, unknown);
        });

        Label answer = withId("solve-answer", paragraph("", Styles.TITLE_3));
        Label explanation = withId("solve-explanation", paragraph(""));
        Button apply = button("solve-apply", context.text("solve.apply"), Feather.CHECK, model::apply);
        Runnable show = () -> {
            Optional<SweepVariable> chosen = model.variable().getValue();
            Optional<InputSolution> solution = model.solution().getValue();
            question.setDisable(chosen.isEmpty());
            variable.setText(chosen.map(found -> context.text(found.label())).orElse(""));
            showText(
                    answer,
                    solution.map(found -> context.text(found.headline())).orElse(""));
            explanation.setText(solution.map(found ->
                            found.explanation().stream().map(context::text).collect(Collectors.joining("\n")))
                    .orElseGet(() -> context.text(chosen.isPresent() ? "solve.hint" : "solve.nothing")));
            setShown(apply, solution.filter(model::canApply).isPresent());
        };
        context.watch(model.variable(), chosen -> show.run());
        context.watch(model.solution(), solution -> show.run());
        getChildren()
                .addAll(
                        question,
                        new CancelledCalculationBanner("solve-retry", model.stopped(), model::retry, context),
                        answer,
                        explanation,
                        apply);
    }
}
