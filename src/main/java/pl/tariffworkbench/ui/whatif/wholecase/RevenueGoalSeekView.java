package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;
import static pl.tariffworkbench.ui.controls.TableColumns.numbers;
import static pl.tariffworkbench.ui.controls.TableColumns.text;
import static pl.tariffworkbench.ui.controls.TableColumns.twoLines;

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
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.goalseek.OldAndNewRevenueByRate.Row;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeekResult;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeekResult.ItemChange;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeekResult.Solution;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.repricing.RepricingMappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfModeFrame;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;
import pl.tariffworkbench.ui.whatif.wholecase.RevenueGoalSeekViewModel.Answer;
import pl.tariffworkbench.ui.whatif.wholecase.RevenueGoalSeekViewModel.Page;

/** The view of the revenue goal seek: the target and its limits, and beside them the new rates and bills. */
public record RevenueGoalSeekView(RevenueGoalSeekViewModel model, Runnable importPortfolio, ViewContext context) {
    private static final int NAME_WIDTH = 240;
    private static final int RATE_WIDTH = 108;
    private static final int PERCENT_WIDTH = 70;
    private static final int AMOUNT_WIDTH = 128;
    private static final int MOST_LEFT_OUT = 3;

    public WhatIfModeFrame.Parts build() {
        Node cancelled = new CancelledCalculationBanner("goal-retry", model.job(), context);
        VBox answers = styled(new VBox(GAP / 2.0, totals(), cancelled, verdict(), growing(pages())), "goal-answers");
        context.watch(model.job().outdated(), outdated -> answers.pseudoClassStateChanged(WhatIfNodes.STALE, outdated));
        Node results = WhatIfModeFrame.caseResults(answers, model.emptyCase(), importPortfolio, context);
        return new WhatIfModeFrame.Parts(inputs(), results);
    }

    private Region inputs() {
        DropDown<TariffVersion> base =
                new DropDown<>(version -> context.text(ComparisonWording.name(version)), model::chooseBase);
        LabelledControl share = LabelledControl.number(
                "goal-fixed-share", context.text("goal.field.fixedShare"), Unit.PERCENT, model.fixedShare(), context);
        context.watchAll(List.of(model.base(), model.versions()), () -> {
            base.show(model.versions().getValue(), model.base().getValue());
            share.setVisible(model.offersFixedShare());
        });
        Node cap =
                LabelledControl.number("goal-cap", context.text("goal.field.cap"), Unit.PERCENT, model.cap(), context);
        MovableRatesTree movable = growing(new MovableRatesTree(model.base(), model.lockedRates(), context));
        VBox fields = column(
                LabelledControl.number(
                        "goal-revenue", context.text("goal.field.revenue"), Unit.PLN, model.revenue(), context),
                new LabelledControl(context.text("goal.field.base"), withId("goal-base", fullWidth(base))),
                new RepricingMappingButton(model.mapping(), context),
                pair(cap, share),
                growing(new LabelledControl(context.text("goal.field.movable"), movable)));
        context.watch(model.emptyCase(), fields::setDisable);
        return styled(new VBox(growing(styled(fields, "case-fields"))), "inputs", "case-inputs");
    }

    private Node totals() {
        CaptionedAmount present = new CaptionedAmount("goal-present", Styles.TITLE_4);
        CaptionedAmount earned = new CaptionedAmount("goal-earned", Styles.TITLE_4, Styles.ACCENT);
        Button save = button("goal-save", context.text("goal.save"), Feather.SAVE, model::saveDraft, Styles.ACCENT);
        context.watchAll(List.of(model.job().answer(), model.job().outdated()), () -> {
            Optional<Money> presentRevenue = model.job().answer().getValue().map(Answer::presentRevenue);
            Optional<Money> newRevenue = model.solution().map(Solution::revenue);
            present.show(
                    context.text("goal.tile.present"),
                    presentRevenue.map(context.texts()::money).orElse("…"));
            earned.show(
                    context.text("goal.tile.new"),
                    newRevenue.map(context.texts()::money).orElse("–"));
            save.setDisable(newRevenue.isEmpty() || model.job().outdated().getValue());
        });
        return styled(row(present, earned, spacer(), save), "goal-totals");
    }

    private Node verdict() {
        Label verdict = withId("goal-verdict", fullWidth(paragraph("", "callout", "goal-verdict")));
        context.watch(model.job().answer(), answer -> {
            Optional<RevenueGoalSeekResult> result = model.result();
            verdict.setText(result.map(this::sentences).orElseGet(() -> context.text("goal.hint")));
            verdict.pseudoClassStateChanged(
                    Styles.STATE_WARNING, result.filter(found -> !found.isMet()).isPresent());
        });
        return verdict;
    }

    private String sentences(RevenueGoalSeekResult result) {
        return Stream.concat(
                        result.summary().stream(), result.leftOut().stream().limit(MOST_LEFT_OUT))
                .map(context::text)
                .collect(Collectors.joining("\n"));
    }

    private Node pages() {
        PageTabs<Page> tabs = new PageTabs<>(List.of(Page.values()), Page::label, model.page(), context);

        tabs.buildOnce(page -> styled(new VBox(page == Page.RATES ? rates() : bills()), "tab-page"));
        Node frame = WhatIfModeFrame.withButton(
                tabs, button("goal-copy", context.text("goal.copy"), Feather.COPY, model::copy, Styles.SMALL));
        context.watch(
                model.job().answer(),
                answer -> frame.setVisible(model.solution().isPresent()));
        return frame;
    }

    private Node rates() {
        Texts texts = context.texts();
        List<TableColumn<Row, Row>> columns = List.of(
                twoLines(
                        texts.get("memo.column.rate"),
                        NAME_WIDTH,
                        row -> new TwoLineCell.Lines(texts.of(row.name()), texts.unit(row.unit()))),
                numbers(texts.get("goal.column.oldRate"), RATE_WIDTH, Row::oldRate, texts.numbers()::of),
                numbers(texts.get("goal.column.newRate"), RATE_WIDTH, Row::newRate, texts.numbers()::of),
                numbers("%", PERCENT_WIDTH, row -> row.percent().orElse(null), this::percent),
                numbers(
                        texts.get("goal.column.oldRevenue"),
                        AMOUNT_WIDTH,
                        row -> row.isPaid() ? row.oldRevenue() : null,
                        texts::money),
                numbers(
                        texts.get("goal.column.newRevenue"),
                        AMOUNT_WIDTH,
                        row -> row.isPaid() ? row.newRevenue() : null,
                        texts::money));
        TableView<Row> table = table(
                "goal-rates", Page.RATES, columns, solution -> solution.byRate().rows());
        return styled(table, "revenue-table");
    }

    private Node bills() {
        Texts texts = context.texts();
        List<TableColumn<ItemChange, ItemChange>> columns = List.of(
                text(texts.get("compare.column.item"), NAME_WIDTH, item -> texts.of(item.name())),
                numbers(texts.get("compare.column.old"), AMOUNT_WIDTH, ItemChange::before, texts::money),
                numbers(texts.get("compare.column.new"), AMOUNT_WIDTH, ItemChange::after, texts::money),
                numbers(
                        "%",
                        PERCENT_WIDTH,
                        item -> item.beforeAfter().roundedPercent().orElse(null),
                        this::percent));
        return styled(table("goal-bills", Page.BILLS, columns, Solution::items), Styles.DENSE);
    }

    private <R> TableView<R> table(
            String id, Page page, List<TableColumn<R, R>> columns, Function<Solution, List<R>> rows) {
        TableView<R> table = withId(id, growing(new TableView<>()));
        table.setAccessibleText(context.text(page.label()));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getColumns().addAll(columns);
        context.watch(model.job().answer(), answer -> {
            table.getItems().setAll(model.solution().map(rows).orElse(List.of()));
            table.sort();
        });
        return table;
    }

    private String percent(BigDecimal percent) {
        return context.text(ComparisonWording.percent(percent));
    }
}
