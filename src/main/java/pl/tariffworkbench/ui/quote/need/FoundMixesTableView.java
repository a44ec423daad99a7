package pl.tariffworkbench.ui.quote.need;

import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives.Option;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The mixes that were found. A ticked one goes into the offer, and choosing a row shows its bookings. */
final class FoundMixesTableView extends VBox {
    private static final int TICK_WIDTH = 28;
    private static final int CONTRACTS_WIDTH = 72;
    private static final int PER_MWH_WIDTH = 76;

    /** The two columns of money grow with their longest amount, so that none is cut short. */
    private static final int LEAST_MONEY_WIDTH = 100;

    private static final int DIGIT_WIDTH = 9;

    private record Shown(Option option, Node row, CheckBox tick) {}

    private final NeedSearchViewModel model;
    private final Texts texts;
    private final List<Shown> shown = new ArrayList<>();

    FoundMixesTableView(NeedSearchViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        setId("need-options");
        context.watchPresent(model.results(), this::show);
        context.watchAll(List.of(model.chosen(), model.ticked()), this::mark);
    }

    private void show(NeedSearchResults results) {
        List<Label> headings = Stream.of("mix", "contracts", "net", "extra", "perMwh")
                .map(column -> hint(texts.get("need.column." + column)))
                .toList();
        int moneyWidth = results.rows().stream()
                .mapToInt(row -> DIGIT_WIDTH * (texts.numbers().of(row.net()).length() + 1))
                .reduce(LEAST_MONEY_WIDTH, Math::max);
        getChildren().setAll(styled(row(new Region(), headings, moneyWidth), "mix-header"));
        shown.clear();
        results.rows().forEach(row -> add(row, results, moneyWidth));
        mark();
    }

    private void add(NeedSearchResults.Row found, NeedSearchResults results, int moneyWidth) {
        Option option = found.option();
        boolean recommended = option.equals(results.found().recommended());
        Money extra = found.net().minus(results.rows().get(0).net());
        List<Label> cells = Stream.of(
                        texts.of(recommended ? Message.of("offer.option.recommended", option.title()) : option.title()),
                        String.valueOf(option.mix().bookings().size()),
                        texts.numbers().of(found.net()),
                        extra.signum() == 0 ? "–" : texts.numbers().signed(extra),
                        results.perMwh(found).map(texts.numbers()::of).orElse("–"))
                .map(NodeFactory::paragraph)
                .toList();
        setStyleClass(cells.get(0), Styles.TEXT_BOLD, recommended);

        CheckBox tick = withId("need-tick-" + shown.size(), new CheckBox());
        tick.setAccessibleText(texts.get("need.tick", option.title()));
        tick.setOnAction(event -> model.toggle(option));
        HBox row = withId("need-option-" + shown.size(), styled(row(tick, cells, moneyWidth), "mix"));
        row.setAccessibleText(cells.get(0).getText() + ", " + texts.money(found.net()));
        makePressable(row, () -> model.chosen().set(Optional.of(option)));
        shown.add(new Shown(option, row, tick));
        getChildren().add(row);
    }

    private static HBox row(Region first, List<Label> cells, int moneyWidth) {
        List<Integer> widths = List.of(CONTRACTS_WIDTH, moneyWidth, moneyWidth, PER_MWH_WIDTH);
        Label name = growing(fullWidth(cells.get(0)));
        name.setPrefWidth(0);
        for (int i = 1; i < cells.size(); i++) {
            keepWidth(styled(cells.get(i), "figure"), widths.get(i - 1));
        }
        keepWidth(first, TICK_WIDTH);
        HBox row = new HBox(first);
        row.getChildren().addAll(cells);
        return row;
    }

    private void mark() {
        for (Shown mix : shown) {
            mix.row.pseudoClassStateChanged(
                    NodeFactory.SELECTED, model.chosen().get().equals(Optional.of(mix.option)));
            mix.tick.setSelected(model.ticked().getValue().contains(mix.option));
            mix.tick.setDisable(!model.mayTick(mix.option));
        }
    }
}
