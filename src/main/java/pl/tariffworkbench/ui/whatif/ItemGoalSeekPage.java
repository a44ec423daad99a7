package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.ItemGoalSeekResult;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.SearchableListButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** Goal seek for one item: the wanted result, the variable, and the value that gives it. */
final class ItemGoalSeekPage extends VBox {
    private static final int TARGET_WIDTH = 220;

    ItemGoalSeekPage(ItemGoalSeekViewModel model, ViewContext context) {
        SearchableListButton<SweepVariable> variable = SearchableListButton.ofTexts(
                "solve-variable", model::variables, each -> context.text(each.label()), model::choose, context);
        LabelledControl unknown = WhatIfNodes.variableField(context.text("solve.variable"), variable);
        HBox question = new HBox(GAP, unknown);
        context.rebuildOn(model.measure(), (measure, targetContext) -> {
            LabelledControl target = LabelledControl.number(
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
        context.watchAll(List.of(model.variable(), model.job().answer()), () -> {
            Optional<SweepVariable> chosen = model.variable().getValue();
            Optional<ItemGoalSeekResult> solution = model.job().answer().getValue();
            question.setDisable(chosen.isEmpty());
            variable.setText(context.textOrEmpty(chosen.map(SweepVariable::label)));
            showText(answer, context.textOrEmpty(solution.map(ItemGoalSeekResult::headline)));
            explanation.setText(solution.map(found -> context.texts().join("\n", found.explanation()))
                    .orElseGet(() -> context.text(chosen.isPresent() ? "solve.hint" : "solve.nothing")));
            setShown(apply, solution.filter(model::canApply).isPresent());
        });
        Node cancelled = new CancelledCalculationBanner("solve-retry", model.job(), context);
        getChildren().addAll(question, cancelled, answer, explanation, apply);
    }
}
