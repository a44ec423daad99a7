package pl.tariffworkbench.ui.quote.options;

import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptions;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OptionComparisonRow;
import pl.tariffworkbench.io.offer.OptionContents;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A column for each option: its name and commands above its figures. */
final class OfferOptionColumnsView extends GridPane {
    private static final int LABEL_WIDTH = 260;
    private static final int WIDEST_COLUMN = 300;

    private final OfferOptionsViewModel model;
    private final IntConsumer edit;
    private final ViewContext context;

    /** They outlast the figures, so that the focus stays in a name while it is typed. */
    private final List<Node> heads = new ArrayList<>();

    OfferOptionColumnsView(
            OfferOptionsViewModel model, BackgroundOfferPricer priced, IntConsumer edit, ViewContext context) {
        this.model = model;
        this.edit = edit;
        this.context = context;
        setId("option-columns");
        getStyleClass().add("comparison");
        for (int position = 0; position < OfferOptions.MOST; position++) {
            heads.add(head(position));
            add(heads.get(position), position + 1, 0);
        }
        context.watch(model.options().map(OfferOptions::count), this::showColumns);
        context.watch(priced.contents(), contents -> contents.ifPresent(this::showFigures));
    }

    private void showColumns(int count) {
        getColumnConstraints().setAll(new ColumnConstraints(LABEL_WIDTH));
        for (int position = 0; position < OfferOptions.MOST; position++) {
            setShown(heads.get(position), position < count);
            if (position < count) {
                getColumnConstraints().add(new ColumnConstraints(0, WIDEST_COLUMN, WIDEST_COLUMN));
            }
        }
    }

    private void showFigures(OfferContents offer) {
        getChildren().retainAll(heads);
        int line = 0;
        for (OptionComparisonRow row : offer.comparison()) {
            add(cell(row.label(), row), 0, ++line);
            for (int column = 0; column < row.cells().size(); column++) {
                OptionContents option = offer.options().get(column);
                Label cell = styled(cell(row.cells().get(column).text(), row), "figure");
                cell.setId("option-" + option.position() + "-" + row.subject().code());
                cell.setAccessibleText(context.text(option.shortTitle()) + ", " + row.label() + ": " + cell.getText());
                cell.pseudoClassStateChanged(NodeFactory.SELECTED, offer.hasChoice() && option.recommended());
                add(cell, option.position() + 1, line);
            }
        }
    }

    private static Label cell(String text, OptionComparisonRow row) {
        Label cell = paragraph(text, "comparison-cell");
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return row.subject().isTotal() ? styled(cell, Styles.TEXT_BOLD) : cell;
    }

    private Node head(int position) {
        String title = context.text(OfferOption.title("", position));
        TextField name = withId("option-name-" + position, new TextField());
        name.setPromptText(context.text("options.name"));
        name.setAccessibleText(title + ", " + context.text("options.name"));
        context.link(name.textProperty(), model.name(position).text());

        RadioButton recommended =
                withId("option-recommend-" + position, new RadioButton(context.text("offer.recommended")));
        recommended.setOnAction(event -> {
            recommended.setSelected(true);
            model.recommend(position);
        });
        HBox commands = new HBox(
                subheading(title),
                spacer(),
                iconButton(
                        "option-edit-" + position,
                        context.text("options.edit"),
                        Feather.EDIT_2,
                        () -> edit.accept(position)),
                iconButton(
                        "option-remove-" + position,
                        context.text("options.remove"),
                        Feather.TRASH_2,
                        () -> model.remove(position)));
        commands.setAlignment(Pos.CENTER_LEFT);

        VBox head = styled(new VBox(commands, name, recommended), "option-head");
        context.watch(model.options(), options -> {
            recommended.setSelected(options.recommended() == position);
            setShown(recommended, options.count() > 1);
            head.pseudoClassStateChanged(
                    NodeFactory.SELECTED, options.count() > 1 && options.recommended() == position);
        });
        return head;
    }
}
