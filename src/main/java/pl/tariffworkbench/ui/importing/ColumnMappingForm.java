package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.importing.PortfolioImportViewModel.Destination;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A form with a drop-down list for each column of a portfolio, to choose the field that it fills. */
final class ColumnMappingForm extends GridPane {

    private static final int HEADING_WIDTH = 130;
    private static final int LONGEST_HEADING = 80;

    private final PortfolioImportViewModel model;
    private final ViewContext context;
    private final List<DropDown<Destination>> dropDowns = new ArrayList<>();
    private List<String> headings = List.of();

    ColumnMappingForm(PortfolioImportViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        getStyleClass().add("mapping");
        ColumnConstraints rest = new ColumnConstraints(0, 0, Double.MAX_VALUE);
        rest.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(HEADING_WIDTH), rest);
    }

    /** Rebuilds the controls only when the columns change, so that the keyboard focus is kept. */
    void show(Portfolio portfolio) {
        List<PortfolioColumnUse> columns = portfolio.columns();
        List<String> now = columns.stream()
                .map(column -> column.index() + column.heading())
                .toList();
        if (!now.equals(headings)) {
            headings = now;
            getChildren().clear();
            dropDowns.clear();
            columns.forEach(this::add);
        }
        for (int row = 0; row < columns.size(); row++) {
            Optional<Destination> chosen = PortfolioImportViewModel.destinationOf(columns.get(row));
            dropDowns.get(row).show(model.destinations(portfolio, columns.get(row)), chosen.orElse(null));
            dropDowns.get(row).pseudoClassStateChanged(Styles.STATE_DANGER, chosen.isEmpty());
        }
    }

    private void add(PortfolioColumnUse column) {
        DropDown<Destination> dropDown = withId(
                "import-column-" + column.index(),
                new DropDown<>(
                        destination -> context.text(destination.label()),
                        destination -> model.map(column.index(), destination.field())));
        dropDown.wrapping().setPromptText(context.text("import.mapping.unknown"));
        dropDown.setAccessibleText(context.text("import.mapping.of", column.heading()));

        Label heading = paragraph(TextShortener.cut(column.heading(), LONGEST_HEADING));
        heading.setLabelFor(dropDown);
        addRow(dropDowns.size(), heading, dropDown);
        dropDowns.add(dropDown);
    }
}
