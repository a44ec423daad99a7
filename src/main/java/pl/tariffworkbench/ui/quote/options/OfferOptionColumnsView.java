package pl.tariffworkbench.ui.quote.options;

import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OptionComparisonRow;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.quote.shared.OptionColumnsGridPane;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A column for each option, with its name and commands above its capacities and prices. */
final class OfferOptionColumnsView extends OptionColumnsGridPane {
    private static final int LABEL_WIDTH = 260;
    private static final int WIDEST_COLUMN = 300;

    private final OfferOptionsViewModel model;
    private final IntConsumer edit;
    private final ViewContext context;

    /** The column headers. They are not rebuilt with the prices, so that a name keeps the focus while it is typed. */
    private final List<Node> heads = new ArrayList<>();

    OfferOptionColumnsView(
            OfferOptionsViewModel model, BackgroundOfferPricer pricer, IntConsumer edit, ViewContext context) {
        this.model = model;
        this.edit = edit;
        this.context = context;
        setId("option-columns");

        for (int position = 0; position < OfferOptionList.MOST; position++) {
            heads.add(head(position));
            add(heads.get(position), position + 1, 0);
        }
        context.watch(model.options().map(OfferOptionList::count), this::showColumns);
        context.watchPresent(pricer.contents(), this::showFigures);
    }

    private void showColumns(int count) {
        setColumns(LABEL_WIDTH, count, WIDEST_COLUMN);
        IntStream.range(0, heads.size()).forEach(position -> setShown(heads.get(position), position < count));
    }

    private void showFigures(OfferContents offer) {
        getChildren().retainAll(heads);
        int line = 0;
        for (OptionComparisonRow row : offer.comparison()) {
            setStyleClass(
                    addCell(row.label(), 0, ++line),
                    Styles.TEXT_BOLD,
                    row.subject().isTotal());
            for (int column = 0; column < row.cells().size(); column++) {
                PricedOfferOptionContents option = offer.options().get(column);
                String figure = row.cells().get(column).text();
                Label cell =
                        addFigure(context.text(option.shortTitle()), row.label(), figure, option.position() + 1, line);
                cell.setId("option-" + option.position() + "-" + row.subject().code());
                setStyleClass(cell, Styles.TEXT_BOLD, row.subject().isTotal());
                cell.pseudoClassStateChanged(NodeFactory.SELECTED, offer.hasChoice() && option.recommended());
            }
        }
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
        Button editing = iconButton(
                "option-edit-" + position, context.text("options.edit"), Feather.EDIT_2, () -> edit.accept(position));
        Button removing = iconButton(
                "option-remove-" + position,
                context.text("options.remove"),
                Feather.TRASH_2,
                () -> model.remove(position));
        HBox commands = row(0, subheading(title), spacer(), editing, removing);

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
