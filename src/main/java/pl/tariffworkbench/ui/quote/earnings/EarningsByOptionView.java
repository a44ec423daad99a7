package pl.tariffworkbench.ui.quote.earnings;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.offer.OfferOptionEarnings;
import pl.tariffworkbench.analysis.value.StorageValue;
import pl.tariffworkbench.analysis.value.TradingSchedule;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.offer.PricedOfferOptionContents;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.quote.earnings.StorageEarningsViewModel.ValuedOption;
import pl.tariffworkbench.ui.quote.shared.CapacityChart;
import pl.tariffworkbench.ui.quote.shared.OptionColumnsGridPane;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A table of each option's earnings and fee, above the chosen option's trading schedule. */
final class EarningsByOptionView extends VBox {
    private static final int LABEL_WIDTH = 230;
    private static final int COLUMN_WIDTH = 170;
    private static final int SCHEDULE_WIDTH = 420;
    private static final int SCHEDULE_HEIGHT = 230;

    /** One row of the table. */
    private record FigureRow(String id, String labelKey, Function<OfferOptionEarnings, Optional<BigDecimal>> amount) {
        static FigureRow ofMoney(String id, String labelKey, Function<OfferOptionEarnings, Money> amount) {
            return new FigureRow(id, labelKey, amount.andThen(money -> Optional.of(money.zloty())));
        }
    }

    /** One month's injections and withdrawals. */
    private record TradingMonth(YearMonth month, TradingSchedule moves) {}

    private final StorageEarningsViewModel model;
    private final Texts texts;
    private final OptionColumnsGridPane table = new OptionColumnsGridPane();
    private final SellerCautionsView cautions = new SellerCautionsView("worth-cautions");
    private final TableView<TradingMonth> schedule = withId("worth-schedule", new TableView<>());
    private final CapacityChart chart;
    private final Label scheduleHeading;
    private final SegmentedChoice<Integer> choice;

    EarningsByOptionView(StorageEarningsViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.texts = context.texts();
        chart = growing(new CapacityChart("worth-chart", context));
        choice = new SegmentedChoice<>(position -> "worth-option-" + position, OfferOption::letter, model::choose);

        scheduleHeading = subheading(texts.get("worth.schedule"));
        setUpSchedule();
        VBox details = new VBox(GAP / 2.0, row(scheduleHeading, choice), new HBox(GAP, schedule, chart));
        Label explained = hint(texts.get("worth.explained") + " " + texts.get("value.leftOut"));
        getChildren().addAll(table, cautions, details, explained);
        context.watch(model.valued(), this::showTable);
        context.watch(model.chosen(), this::showSchedule);
    }

    private List<FigureRow> figureRows() {
        List<FigureRow> rows = new ArrayList<>(List.of(
                FigureRow.ofMoney(
                        "value", "worth.row.value", earnings -> earnings.value().amount()),
                FigureRow.ofMoney("fee", "worth.row.fee", OfferOptionEarnings::fee),
                FigureRow.ofMoney("margin", "worth.row.margin", OfferOptionEarnings::margin),
                new FigureRow("spread", "worth.row.spread", OfferOptionEarnings::breakEvenSpread)));
        model.euro().ifPresent(euro -> {
            rows.add(new FigureRow(
                    "margin-euro", "worth.row.marginEuro", earnings -> Optional.of(euro.inEuro(earnings.margin()))));
            rows.add(new FigureRow(
                    "spread-euro",
                    "worth.row.spreadEuro",
                    earnings -> earnings.breakEvenSpread().map(euro::inEuro)));
        });
        return rows;
    }

    private void showTable(List<ValuedOption> all) {
        table.getChildren().clear();
        table.setColumns(LABEL_WIDTH, all.size(), COLUMN_WIDTH);
        List<FigureRow> rows = figureRows();
        table.addCell("", 0, 0);
        for (int line = 0; line < rows.size(); line++) {
            table.addCell(texts.get(rows.get(line).labelKey), 0, line + 1);
        }
        for (int column = 0; column < all.size(); column++) {
            PricedOfferOptionContents option = all.get(column).option();
            String heading = texts.of(option.shortTitle()) + "\n" + option.name();
            styled(table.addCell(heading.strip(), column + 1, 0), "figure", Styles.TEXT_BOLD);
            for (int line = 0; line < rows.size(); line++) {
                addFigure(rows.get(line), all.get(column), column + 1, line + 1);
            }
        }
        cautions.show(model.cautions().stream().map(texts::of).toList());
    }

    private void addFigure(FigureRow row, ValuedOption one, int column, int line) {
        Optional<BigDecimal> amount = one.earnings().flatMap(row.amount);
        boolean isMargin = row.id.equals("margin");
        NumberFormatter numbers = texts.numbers();
        String text = amount.map(number -> isMargin ? numbers.signed(number) : numbers.of(number))
                .orElse("–");
        Label figure =
                table.addFigure(texts.of(one.option().shortTitle()), texts.get(row.labelKey), text, column, line);
        figure.setId("worth-" + one.option().position() + "-" + row.id);
        if (isMargin && amount.isPresent()) {
            styled(figure, Styles.TEXT_BOLD, amount.get().signum() < 0 ? Styles.DANGER : Styles.SUCCESS);
        }
    }

    private void setUpSchedule() {
        schedule.getStyleClass().addAll(Styles.DENSE, Styles.TEXT_SMALL);
        schedule.setAccessibleText(texts.get("worth.schedule"));
        schedule.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        keepWidth(schedule, SCHEDULE_WIDTH);
        schedule.setPrefHeight(SCHEDULE_HEIGHT);
        schedule.getColumns()
                .setAll(List.of(
                        TableColumns.<TradingMonth>text(
                                texts.get("worth.column.month"),
                                SCHEDULE_WIDTH / 5.0,
                                row -> texts.dates().shortMonth(row.month)),
                        quantities("worth.column.injected", TradingSchedule::injected),
                        quantities("worth.column.withdrawn", TradingSchedule::withdrawn),
                        quantities("worth.column.stock", TradingSchedule::closingStock)));
    }

    private TableColumn<TradingMonth, TradingMonth> quantities(
            String key, Function<TradingSchedule, BigDecimal> quantity) {
        return TableColumns.figures(
                texts.get(key),
                SCHEDULE_WIDTH / 4.0,
                row -> texts.numbers().of(quantity.apply(row.moves).setScale(0, RoundingMode.HALF_UP)));
    }

    private void showSchedule(Optional<ValuedOption> chosen) {
        List<Integer> positions = model.valued().getValue().stream()
                .map(one -> one.option().position())
                .toList();
        choice.show(positions, chosen.map(one -> one.option().position()).orElse(null));

        setShown(choice, positions.size() > 1);

        Optional<OfferOptionEarnings> earnings = chosen.flatMap(ValuedOption::earnings);
        setShown(scheduleHeading, earnings.isPresent() || positions.size() > 1);
        Stream.of(schedule, chart).forEach(node -> setShown(node, earnings.isPresent()));
        earnings.ifPresent(found -> {
            StorageValue value = found.value();
            schedule.getItems()
                    .setAll(value.days().byMonth().stream()
                            .map(days -> new TradingMonth(
                                    days.firstMonth(), value.schedule().within(days)))
                            .toList());
            NavigableMap<LocalDate, BigDecimal> stock =
                    new TreeMap<>(Map.of(value.days().from().minusDays(1), BigDecimal.ZERO));
            value.schedule().moves().forEach(move -> stock.put(move.day(), move.stock()));
            chart.showStock(found.booked(), stock);
        });
    }
}
