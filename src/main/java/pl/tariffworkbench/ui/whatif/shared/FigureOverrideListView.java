package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.ui.controls.SearchableListButton;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of a scenario's figure overrides, with an editable row for each. */
public final class FigureOverrideListView extends VBox {
    private final FigureOverrideListViewModel model;
    private final ViewContext context;

    /** The rows are refreshed with each revision. */
    public FigureOverrideListView(
            FigureOverrideListViewModel model,
            BooleanSupplier takesDates,
            ObservableValue<?> revisions,
            ViewContext context) {
        super(GAP / 2.0);
        this.model = model;
        this.context = context;
        ViewContext rowsContext = context.child();
        context.watchList(model.rows(), rows -> {
            rowsContext.end();
            getChildren()
                    .setAll(rows.stream()
                            .map(row -> new FigureOverrideRow(
                                    row, () -> model.remove(row), takesDates, revisions, rowsContext))
                            .toList());
        });
        context.watchPresent(
                model.rowToFocus(),
                index -> Platform.runLater(((FigureOverrideRow) getChildren().get(index))::startTyping));
    }

    /** A button that adds an override of one of the figures. */
    public Button addButton(String id, Supplier<List<WhatIfVariable.Cells>> figures) {
        Button add = SearchableListButton.ofTexts(
                id, figures, cells -> context.text(model.describe(cells)), model::add, context);
        add.setText(context.text("what-if.override.add"));
        return fullWidth(add);
    }
}
