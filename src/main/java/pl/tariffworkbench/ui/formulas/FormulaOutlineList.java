package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of a version's rules, each with its inputs and formulas. */
final class FormulaOutlineList extends ListView<FormulaOutlineRow> {

    static final double WIDTH = 230;

    /** Leaves room for the indent and a scroll bar. */
    private static final double TEXT_WIDTH = WIDTH - 40;

    /** How many rows stay in view above the selected one. */
    private static final int ROWS_ABOVE = 9;

    private final FormulasViewModel model;
    private final ViewContext context;
    private boolean updating;

    FormulaOutlineList(FormulasViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        setId("formula-list");
        getStyleClass().add("outline");
        setAccessibleText(context.text("formula.page.formulas"));
        setCellFactory(view -> new RowCell());

        context.watch(model.outline(), rows -> show());
        context.watch(model.selected(), place -> {
            show();
            if (!isFocused()) {
                scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - ROWS_ABOVE));
            }
        });
        getSelectionModel().selectedItemProperty().subscribe((before, row) -> {
            if (!updating && row != null) {
                model.select(row.place());
            }
        });
    }

    private void show() {
        updating = true;
        List<FormulaOutlineRow> rows = model.outline().getValue();
        if (!getItems().equals(rows)) {
            getItems().setAll(rows);
        }
        int selected = model.selected().getValue().map(model.places()::indexOf).orElse(-1);
        getSelectionModel().select(selected);
        updating = false;
    }

    private final class RowCell extends ListCell<FormulaOutlineRow> {
        private static final PseudoClass RULE = PseudoClass.getPseudoClass("rule");

        private final Label title = styled(new Label(), "title");
        private final Label detail = styled(new Label(), "detail", Styles.TEXT_SMALL);
        private final FontIcon warning = styled(new FontIcon(Feather.ALERT_TRIANGLE), "finding");
        private final VBox content = new VBox(title, detail);

        RowCell() {
            setPrefWidth(0);
            setGraphic(content);
            Stream.of(title, detail).forEach(label -> keepWidth(label, TEXT_WIDTH));
        }

        @Override
        protected void updateItem(@Nullable FormulaOutlineRow row, boolean empty) {
            super.updateItem(row, empty);
            content.setVisible(row != null);
            pseudoClassStateChanged(RULE, row != null && row.place().kind() == RuleInputOrFormulaAddress.Kind.RULE);
            setTooltip(row == null ? null : new Tooltip(context.text(row.title())));
            if (row != null) {
                title.setText(context.text(row.title()));
                title.setWrapText(row.place().kind() == RuleInputOrFormulaAddress.Kind.RULE);
                title.setGraphic(row.hasFinding() ? warning : null);
                showText(detail, context.text(row.detail()));
                setAccessibleText(title.getText() + " " + detail.getText());
                setAccessibleHelp(row.hasFinding() ? context.text("formula.list.finding") : null);
            }
        }
    }
}
