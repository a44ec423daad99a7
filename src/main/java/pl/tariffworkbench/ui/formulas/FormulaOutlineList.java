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
        setCellFactory(view -> new EntryCell());

        context.watch(model.outline(), entries -> show());
        context.watch(model.selected(), place -> {
            show();
            if (!isFocused()) {
                scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - ROWS_ABOVE));
            }
        });
        getSelectionModel().selectedItemProperty().subscribe((before, entry) -> {
            if (!updating && entry != null) {
                model.select(entry.place());
            }
        });
    }

    private void show() {
        updating = true;
        List<FormulaOutlineRow> entries = model.outline().getValue();
        if (!getItems().equals(entries)) {
            getItems().setAll(entries);
        }
        int selected = model.selected().getValue().map(model.places()::indexOf).orElse(-1);
        getSelectionModel().select(selected);
        updating = false;
    }

    private final class EntryCell extends ListCell<FormulaOutlineRow> {
        private static final PseudoClass RULE = PseudoClass.getPseudoClass("rule");

        private final Label title = styled(new Label(), "title");
        private final Label detail = styled(new Label(), "detail", Styles.TEXT_SMALL);
        private final FontIcon warning = styled(new FontIcon(Feather.ALERT_TRIANGLE), "finding");
        private final VBox content = new VBox(title, detail);

        EntryCell() {
            setPrefWidth(0);
            setGraphic(content);
            Stream.of(title, detail).forEach(label -> keepWidth(label, TEXT_WIDTH));
        }

        @Override
        protected void updateItem(@Nullable FormulaOutlineRow entry, boolean empty) {
            super.updateItem(entry, empty);
            content.setVisible(entry != null);
            pseudoClassStateChanged(RULE, entry != null && entry.place().kind() == RuleInputOrFormulaAddress.Kind.RULE);
            setTooltip(entry == null ? null : new Tooltip(context.text(entry.title())));
            if (entry != null) {
                title.setText(context.text(entry.title()));
                title.setWrapText(entry.place().kind() == RuleInputOrFormulaAddress.Kind.RULE);
                title.setGraphic(entry.hasFinding() ? warning : null);
                showText(detail, context.text(entry.detail()));
                setAccessibleText(title.getText() + " " + detail.getText());
                setAccessibleHelp(entry.hasFinding() ? context.text("formula.list.finding") : null);
            }
        }
    }
}
