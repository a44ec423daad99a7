package pl.tariffworkbench.ui.quote.options;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.offer.ScenarioAsOfferOption;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.quote.shared.LabelledControlFactory;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The Options page: the options side by side, above the indexation and the euro rate that apply to all. */
public final class OfferOptionsView extends VBox {
    private static final int FIELD_WIDTH = 230;

    /** The actions that switch to other pages. */
    public record Links(Runnable toBookings, Runnable toSending) {}

    private final OfferOptionsViewModel model;
    private final Links links;
    private final ViewContext context;

    public OfferOptionsView(
            OfferOptionsViewModel model,
            BackgroundOfferPricer pricer,
            NumberEntry indexation,
            Links links,
            ViewContext context) {
        super(GAP);
        this.model = model;
        this.links = links;
        this.context = context;
        getStyleClass().add("page");
        setMinSize(0, 0);

        SellerCautionsView cautions = new SellerCautionsView("option-cautions");
        context.watch(
                pricer.contents(),
                contents -> cautions.show(
                        contents.map(offer -> offer.cautions(context.texts())).orElse(List.of())));
        Node figures = scrolling(column(cautions, new OfferOptionColumnsView(model, pricer, this::edit, context)));
        Label obstacle = withId("options-obstacle", paragraph("", "callout"));
        Node footer = footer(indexation);
        context.watch(model.document().map(BackgroundOfferPricer::obstacleIn), found -> {
            showText(obstacle, context.textOrEmpty(found));
            setShown(figures, found.isEmpty());
            setShown(footer, found.isEmpty());
        });
        getChildren().addAll(obstacle, figures, footer);
    }

    private void edit(int position) {
        model.open(position);
        links.toBookings.run();
    }

    private void addCopy() {
        model.addCopy();
        links.toBookings.run();
    }

    private Node footer(NumberEntry indexation) {
        LabelledControlFactory fields = new LabelledControlFactory(context);
        LabelledControl indexed = fields.number("indexation", "quote.indexation", Unit.PERCENT, indexation);
        LabelledControl rate = fields.number("euro-rate", "options.euro.rate", Unit.PLN, model.euroRate());
        LabelledControl date = fields.of(fields.day("euro-date"), "options.euro.date", model.euroDate());
        indexed.setPrefWidth(FIELD_WIDTH);
        Stream.of(rate, date).forEach(field -> field.setPrefWidth(FIELD_WIDTH * 2 / 3.0));
        context.watch(
                model.document(), document -> date.setDisable(document.quote().euro() == null));

        Button send =
                button("options-send", context.text("options.send"), Feather.SEND, links.toSending, Styles.ACCENT);
        HBox footer = row(indexed, rate, date, spacer(), addMenu(), send);
        footer.setAlignment(Pos.BOTTOM_LEFT);
        footer.setFillHeight(false);
        return footer;
    }

    private Node addMenu() {
        MenuButton menu = MenuButtonFactory.named("options-add", context.text("options.add"));
        context.watch(model.options(), options -> {
            menu.setDisable(options.isFull());
            String copy = context.text("options.add.copy", OfferOption.letter(options.open()));
            menu.getItems().setAll(MenuButtonFactory.item(copy, this::addCopy));
            for (ScenarioAsOfferOption scenario : model.scenarios()) {
                String text = context.text("options.add.scenario", scenario.name());
                menu.getItems().add(MenuButtonFactory.item(text, () -> model.add(scenario)));
            }
        });
        return menu;
    }
}
