package pl.tariffworkbench.ui.quote.earnings;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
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
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.offer.OfferOptionEarnings;
import pl.tariffworkbench.analysis.value.StorageValue;
import pl.tariffworkbench.analysis.value.TradingSchedule;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TableViewColumnFactory;
import pl.tariffworkbench.ui.quote.shared.CapacityChart;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Each option's earnings against its fee, over the chosen option's schedule. */
final class EarningsByOptionView extends VBox {
    private static final int LABEL_WIDTH = 230;
    private static final int COLUMN_WIDTH = 170;
    private static final int SCHEDULE_WIDTH = 420;
    private static final int SCHEDULE_HEIGHT = 230;

    /** One row of the table. */
    private record Measure(String id, Message label, Function<OfferOptionEarnings, Optional<BigDecimal>> amount) {}

    /** What is done in one month. */
    private record TradingMonth(YearMonth month, TradingSchedule moves) {}

    private final StorageEarningsViewModel model;
    private final Texts texts;
    private final GridPane table = styled(new GridPane(), "comparison");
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
        getChildren()
                .addAll(
                        table,
                        cautions,
                        details,
                        hint(texts.get("worth.explained") + " " + texts.get("value.leftOut")));
        context.watch(model.valued(), this::showTable);
        context.watch(model.chosen(), this::showSchedule);
    }

    private List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(List.of(
                new Measure(
                        "value",
                        Message.of("worth.row.value"),
                        worth -> Optional.of(worth.value().amount().zloty())),
                new Measure(
                        "fee",
                        Message.of("worth.row.fee"),
                        worth -> Optional.of(worth.fee().zloty())),
                new Measure(
                        "margin",
                        Message.of("worth.row.margin"),
                        worth -> Optional.of(worth.margin().zloty())),
                new Measure("spread", Message.of("worth.row.spread"), OfferOptionEarnings::breakEvenSpread)));
        model.euro().ifPresent(euro -> {
            measures.add(new Measure(
                    "margin-euro",
                    Message.of("worth.row.marginEuro"),
                    worth -> Optional.of(euro.inEuro(worth.margin()))));
            measures.add(new Measure(
                    "spread-euro",
                    Message.of("worth.row.spreadEuro"),
                    worth -> worth.breakEvenSpread().map(euro::inEuro)));
        });
        return measures;
    }

    private void showTable(List<StorageEarningsViewModel.Valued> all) {
        table.getChildren().clear();
        table.getColumnConstraints().setAll(new ColumnConstraints(LABEL_WIDTH));
        List<Measure> measures = measures();
        table.add(cell(""), 0, 0);
        for (int row = 0; row < measures.size(); row++) {
            table.add(cell(texts.of(measures.get(row).label)), 0, row + 1);
        }
        for (StorageEarningsViewModel.Valued one : all) {
            int column = table.getColumnConstraints().size();
            table.getColumnConstraints().add(new ColumnConstraints(0, COLUMN_WIDTH, COLUMN_WIDTH));
            table.add(
                    styled(
                            cell((texts.of(one.option().shortTitle()) + "\n"
                                            + one.option().name())
                                    .strip()),
                            "figure",
                            Styles.TEXT_BOLD),
                    column,
                    0);
            for (int row = 0; row < measures.size(); row++) {
                table.add(figure(measures.get(row), one), column, row + 1);
            }
        }
        cautions.show(model.cautions().stream().map(texts::of).toList());
    }

    private Label figure(Measure measure, StorageEarningsViewModel.Valued one) {
        Optional<BigDecimal> amount = one.worth().flatMap(measure.amount);
        boolean isMargin = measure.id.equals("margin");
        Label figure = styled(
                cell(amount.map(number -> isMargin
                                ? texts.numbers().signed(number)
                                : texts.numbers().of(number))
                        .orElse("–")),
                "figure");
        figure.setId("worth-" + one.option().position() + "-" + measure.id);
        figure.setAccessibleText(
                texts.of(one.option().shortTitle()) + ", " + texts.of(measure.label) + ": " + figure.getText());
        amount.filter(number -> isMargin)
                .ifPresent(margin ->
                        styled(figure, Styles.TEXT_BOLD, margin.signum() < 0 ? Styles.DANGER : Styles.SUCCESS));
        return figure;
    }

    private static Label cell(String text) {
        Label cell = paragraph(text, "comparison-cell");
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return cell;
    }

    private void setUpSchedule() {
        schedule.getStyleClass().addAll(Styles.DENSE, Styles.TEXT_SMALL);
        schedule.setAccessibleText(texts.get("worth.schedule"));
        schedule.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        keepWidth(schedule, SCHEDULE_WIDTH);
        schedule.setPrefHeight(SCHEDULE_HEIGHT);
        schedule.getColumns()
                .setAll(List.of(
                        TableViewColumnFactory.<TradingMonth>text(
                                texts.get("worth.column.month"),
                                SCHEDULE_WIDTH / 5.0,
                                row -> texts.dates().shortMonth(row.month)),
                        quantities("worth.column.injected", TradingSchedule::injected),
                        quantities("worth.column.withdrawn", TradingSchedule::withdrawn),
                        quantities("worth.column.stock", TradingSchedule::closingStock)));
    }

    private TableColumn<TradingMonth, TradingMonth> quantities(
            String key, Function<TradingSchedule, BigDecimal> quantity) {
        return TableViewColumnFactory.figures(
                texts.get(key),
                SCHEDULE_WIDTH / 4.0,
                row -> texts.numbers().of(quantity.apply(row.moves).setScale(0, RoundingMode.HALF_UP)));
    }

    private void showSchedule(Optional<StorageEarningsViewModel.Valued> chosen) {
        List<Integer> positions = model.valued().getValue().stream()
                .map(one -> one.option().position())
                .toList();
        choice.show(positions, chosen.map(one -> one.option().position()).orElse(null));

        setShown(choice, positions.size() > 1);

        Optional<OfferOptionEarnings> worth = chosen.flatMap(StorageEarningsViewModel.Valued::worth);
        setShown(scheduleHeading, worth.isPresent() || positions.size() > 1);
        Stream.of(schedule, chart).forEach(node -> setShown(node, worth.isPresent()));
        worth.ifPresent(found -> {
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
