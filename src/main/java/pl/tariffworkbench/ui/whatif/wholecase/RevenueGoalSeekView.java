package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.goalseek.GoalSeekResult;
import pl.tariffworkbench.analysis.goalseek.RateRevenueCheck;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.TableViewColumnFactory;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.repricing.RepricingMappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfFrame;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** Goal seek: the revenue and its limits, and beside them the new rates tested against the old. */
public record RevenueGoalSeekView(RevenueGoalSeekViewModel model, Runnable importPortfolio, ViewContext context) {
    private static final int NAME_WIDTH = 240;
    private static final int RATE_WIDTH = 108;
    private static final int PERCENT_WIDTH = 70;
    private static final int AMOUNT_WIDTH = 128;
    private static final int MOST_LEFT_OUT = 3;

    public WhatIfFrame.Parts build() {
        VBox answers = growing(new VBox(
                GAP / 2.0,
                totals(),
                new CancelledCalculationBanner("goal-retry", model.stopped(), model::retry, context),
                verdict(),
                growing(pages())));
        answers.setMinSize(0, 0);
        context.watch(model.emptyCase(), empty -> setShown(answers, !empty));
        context.watch(model.outdated(), outdated -> answers.pseudoClassStateChanged(WhatIfNodes.STALE, outdated));
        answers.getStyleClass().add("goal-answers");
        VBox results = styled(
                new VBox(WhatIfFrame.emptyCaseNotice(model.emptyCase(), importPortfolio, context), answers), "results");
        results.setMinSize(0, 0);
        return new WhatIfFrame.Parts(inputs(), results);
    }

    private Region inputs() {
        Picker<TariffVersion> base = withId(
                "goal-base",
                new Picker<>(version -> context.text(FigureChangeWording.name(version)), model::chooseBase));
        base.setMaxWidth(Double.MAX_VALUE);
        FormField share = FormField.number(
                "goal-fixed-share", context.text("goal.field.fixedShare"), Unit.PERCENT, model.fixedShare(), context);
        Runnable showBase = () -> {
            base.show(model.versions().getValue(), model.base().getValue());
            share.setVisible(model.offersFixedShare());
        };
        context.watch(model.base(), version -> showBase.run());
        context.watch(model.versions(), versions -> showBase.run());
        HBox limits = evenly(
                FormField.number("goal-cap", context.text("goal.field.cap"), Unit.PERCENT, model.cap(), context),
                share);
        limits.setSpacing(GAP);
        MovableRatesTree movable = growing(new MovableRatesTree(model.base(), model.held(), context));
        VBox fields = column(
                FormField.number(
                        "goal-revenue", context.text("goal.field.revenue"), Unit.PLN, model.revenue(), context),
                new FormField(context.text("goal.field.base"), base),
                new RepricingMappingButton(model.mapping(), context),
                limits,
                growing(new FormField(context.text("goal.field.movable"), movable)));
        context.watch(model.emptyCase(), fields::setDisable);
        return styled(new VBox(growing(styled(fields, "case-fields"))), "inputs", "case-inputs");
    }

    private Node totals() {
        FigureTile present = new FigureTile("goal-present", Styles.TITLE_4);
        FigureTile earned = new FigureTile("goal-earned", Styles.TITLE_4, Styles.ACCENT);
        Button save = button("goal-save", context.text("goal.save"), Feather.SAVE, model::saveDraft, Styles.ACCENT);
        Runnable show = () -> {
            present.show(
                    context.text("goal.tile.present"),
                    model.answer()
                            .getValue()
                            .map(answer -> context.texts().money(answer.presentRevenue()))
                            .orElse("…"));
            earned.show(
                    context.text("goal.tile.new"),
                    model.solution()
                            .map(solution -> context.texts().money(solution.revenue()))
                            .orElse("–"));
            save.setDisable(model.solution().isEmpty() || model.outdated().getValue());
        };
        context.watch(model.answer(), answer -> show.run());
        context.watch(model.outdated(), outdated -> show.run());
        return styled(row(present, earned, spacer(), save), "goal-totals");
    }

    private Node verdict() {
        Label verdict = withId("goal-verdict", paragraph("", "callout", "goal-verdict"));
        verdict.setMaxWidth(Double.MAX_VALUE);
        context.watch(model.answer(), answer -> {
            Optional<GoalSeekResult> result = answer.flatMap(RevenueGoalSeekViewModel.Answer::result);
            verdict.setText(result.map(found -> Stream.concat(
                                    found.summary().stream(),
                                    found.leftOut().stream().limit(MOST_LEFT_OUT))
                            .map(context::text)
                            .collect(Collectors.joining("\n")))
                    .orElseGet(() -> context.text("goal.hint")));
            verdict.pseudoClassStateChanged(
                    Styles.STATE_WARNING, result.filter(found -> !found.isMet()).isPresent());
        });
        return verdict;
    }

    private Node pages() {
        PageTabs<RevenueGoalSeekViewModel.Page> tabs = new PageTabs<>(
                List.of(RevenueGoalSeekViewModel.Page.values()),
                RevenueGoalSeekViewModel.Page::label,
                model.page(),
                context);
        tabs.setMinSize(0, 0);
        tabs.buildOnce(
                page -> styled(new VBox(page == RevenueGoalSeekViewModel.Page.RATES ? rates() : bills()), "tab-page"));
        Node frame = WhatIfFrame.withButton(
                tabs, button("goal-copy", context.text("goal.copy"), Feather.COPY, model::copy, Styles.SMALL));
        context.watch(
                model.answer(), answer -> frame.setVisible(model.solution().isPresent()));
        return frame;
    }

    private Node rates() {
        Texts texts = context.texts();
        TableView<RateRevenueCheck.Row> table = table(
                "goal-rates",
                RevenueGoalSeekViewModel.Page.RATES,
                solution -> solution.test().rows());
        table.getColumns()
                .addAll(List.of(
                        TableViewColumnFactory.<RateRevenueCheck.Row>twoLines(
                                texts.get("memo.column.rate"),
                                NAME_WIDTH,
                                row -> new TwoLineCell.Lines(texts.of(row.name()), texts.unit(row.unit()))),
                        TableViewColumnFactory.numbers(
                                texts.get("goal.column.oldRate"),
                                RATE_WIDTH,
                                RateRevenueCheck.Row::oldRate,
                                texts.numbers()::of),
                        TableViewColumnFactory.numbers(
                                texts.get("goal.column.newRate"),
                                RATE_WIDTH,
                                RateRevenueCheck.Row::newRate,
                                texts.numbers()::of),
                        TableViewColumnFactory.<RateRevenueCheck.Row>numbers(
                                "%", PERCENT_WIDTH, row -> row.percent().orElse(null), this::percent),
                        TableViewColumnFactory.<RateRevenueCheck.Row>amounts(
                                texts.get("goal.column.oldRevenue"),
                                AMOUNT_WIDTH,
                                row -> row.isPaid() ? row.oldRevenue() : null,
                                texts::money),
                        TableViewColumnFactory.<RateRevenueCheck.Row>amounts(
                                texts.get("goal.column.newRevenue"),
                                AMOUNT_WIDTH,
                                row -> row.isPaid() ? row.newRevenue() : null,
                                texts::money)));
        return styled(table, "revenue-table");
    }

    private Node bills() {
        Texts texts = context.texts();
        TableView<GoalSeekResult.ItemChange> table =
                table("goal-bills", RevenueGoalSeekViewModel.Page.BILLS, GoalSeekResult.Solution::items);
        table.getColumns()
                .addAll(List.of(
                        TableViewColumnFactory.<GoalSeekResult.ItemChange>text(
                                texts.get("compare.column.item"), NAME_WIDTH, item -> texts.of(item.name())),
                        TableViewColumnFactory.amounts(
                                texts.get("compare.column.old"),
                                AMOUNT_WIDTH,
                                GoalSeekResult.ItemChange::before,
                                texts::money),
                        TableViewColumnFactory.amounts(
                                texts.get("compare.column.new"),
                                AMOUNT_WIDTH,
                                GoalSeekResult.ItemChange::after,
                                texts::money),
                        TableViewColumnFactory.<GoalSeekResult.ItemChange>numbers(
                                "%",
                                PERCENT_WIDTH,
                                item -> item.beforeAfter().roundedPercent().orElse(null),
                                this::percent)));
        return styled(table, Styles.DENSE);
    }

    private <R> TableView<R> table(
            String id, RevenueGoalSeekViewModel.Page page, Function<GoalSeekResult.Solution, List<R>> rows) {
        TableView<R> table = withId(id, growing(new TableView<>()));
        table.setAccessibleText(context.text(page.label()));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        context.watch(model.answer(), answer -> {
            table.getItems().setAll(model.solution().map(rows).orElse(List.of()));
            table.sort();
        });
        return table;
    }

    private String percent(BigDecimal percent) {
        return context.text(FigureChangeWording.percent(percent));
    }
}
