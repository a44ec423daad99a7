package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.cheapest.Alternatives;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The best mix above its alternatives. Choosing a row shows its bookings; its button puts them into the quote. */
final class OptionsTable extends VBox {
    private static final int BUTTON_WIDTH = 28;
    private static final int DAYS_WIDTH = 108;
    private static final int GUARANTEE_WIDTH = 112;

    /** The two columns of money grow with their longest amount, so that none is cut short. */
    private static final int LEAST_MONEY_WIDTH = 100;

    private static final int DIGIT_WIDTH = 9;

    private final NeedViewModel model;
    private final Texts texts;
    private final IdentityHashMap<Alternatives.Option, Node> rows = new IdentityHashMap<>();

    OptionsTable(NeedViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        setId("need-options");
        context.watch(model.found(), found -> found.ifPresent(this::show));
        context.watch(model.chosen(), chosen -> markChosen());
    }

    private void show(Alternatives all) {
        List<Label> headings = Stream.of("option", "net", "extra", "days", "guarantee")
                .map(column -> Nodes.hint(texts.get("need.column." + column)))
                .toList();
        int moneyWidth = all.options().stream()
                .mapToInt(option ->
                        DIGIT_WIDTH * texts.numbers().of(option.mix().net()).length())
                .reduce(LEAST_MONEY_WIDTH, Math::max);
        getChildren().setAll(Nodes.styled(row(headings, moneyWidth, new Region()), "option-header"));
        rows.clear();
        all.options().forEach(option -> add(option, all, moneyWidth));
        markChosen();
    }

    private void add(Alternatives.Option option, Alternatives all, int moneyWidth) {
        BookingMix mix = option.mix();
        BigDecimal extra = all.extraCost(option);
        List<Label> cells = Stream.of(
                        texts.of(option.title()),
                        texts.numbers().of(mix.net()),
                        extra.signum() == 0 ? "–" : texts.numbers().signed(extra),
                        days(mix, Component.INJECTION) + " / " + days(mix, Component.WITHDRAWAL),
                        mix.guarantee()
                                .map(guarantee -> texts.get(
                                        guarantee.forAllVolume() ? "core.itself" : "need.guarantee.partly",
                                        guarantee.time()))
                                .orElse("–"))
                .map(Nodes::paragraph)
                .toList();
        Button use = Nodes.iconButton(
                "need-use-" + rows.size(), texts.get("need.use"), Feather.ARROW_RIGHT, () -> model.use(option));
        // The keyboard has Enter on the row for this.
        use.setFocusTraversable(false);
        if (option.equals(all.best())) {
            cells.subList(0, 2).forEach(cell -> cell.getStyleClass().add(Styles.TEXT_BOLD));
        }
        HBox row = Nodes.withId("need-option-" + rows.size(), Nodes.styled(row(cells, moneyWidth, use), "option"));
        row.setAccessibleText(cells.get(0).getText() + ", " + texts.money(mix.net()));
        Nodes.makePressable(row, () -> model.chosen().set(Optional.of(option)));
        rows.put(option, row);
        getChildren().add(row);
    }

    private String days(BookingMix mix, Component capacity) {
        return mix.daysToMove(capacity).map(texts.numbers()::of).orElse("–");
    }

    private static HBox row(List<Label> cells, int moneyWidth, Region last) {
        List<Integer> widths = List.of(moneyWidth, moneyWidth, DAYS_WIDTH, GUARANTEE_WIDTH);
        Label name = Nodes.growing(cells.get(0));
        name.setMaxWidth(Double.MAX_VALUE);
        name.setPrefWidth(0);
        for (int i = 1; i < cells.size(); i++) {
            Nodes.keepWidth(Nodes.styled(cells.get(i), "figure"), widths.get(i - 1));
        }
        Nodes.keepWidth(last, BUTTON_WIDTH);
        HBox row = new HBox(cells.toArray(Node[]::new));
        row.getChildren().add(last);
        return row;
    }

    private void markChosen() {
        rows.forEach((option, row) ->
                row.pseudoClassStateChanged(Nodes.SELECTED, model.chosen().get().equals(Optional.of(option))));
    }
}
