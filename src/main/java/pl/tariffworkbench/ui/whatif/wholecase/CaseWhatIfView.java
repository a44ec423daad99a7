package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.wholecase.CaseRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.RevenueBreakdownKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfModeFrame;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The view of the whole case's what-if: the selected scenario's form, and beside it the revenue under each variant. */
public record CaseWhatIfView(CaseWhatIfViewModel model, Runnable importPortfolio, ViewContext context) {
    private static final int MOST_NOTES = 100;

    public WhatIfModeFrame.Parts build() {
        Label caveats = withId("case-caveats", paragraph("", "stale-warning", Styles.TEXT_SMALL));
        context.watch(
                model.result(), result -> showText(caveats, context.texts().join(" ", model.caveats())));
        Node cancelled = new CancelledCalculationBanner("revenue-retry", model.job(), context);
        VBox answers = new VBox(GAP / 2.0, new CaseVariantCards(model, context), cancelled, growing(pages()), caveats);
        Node results = WhatIfModeFrame.caseResults(answers, model.emptyCase(), importPortfolio, context);
        return new WhatIfModeFrame.Parts(new CaseScenarioPanel(model, context), results);
    }

    private Node pages() {
        PageTabs<CaseWhatIfViewModel.Page> tabs = new PageTabs<>(
                List.of(CaseWhatIfViewModel.Page.values()), CaseWhatIfViewModel.Page::label, model.page(), context);

        tabs.buildAfresh((page, pageContext) -> {
            Node content = withId("case-page", styled(build(page, pageContext), "tab-page"));
            pageContext.watch(
                    model.revision(), revision -> content.pseudoClassStateChanged(WhatIfNodes.STALE, model.isStale()));
            return content;
        });
        String label = context.text("shell.menu.exportExcel");
        Button export = button("export-revenue", label, Feather.DOWNLOAD, model::exportWorkbook, Styles.SMALL);
        context.watch(model.revision(), revision -> export.setDisable(model.isStale()));
        return WhatIfModeFrame.withButton(tabs, export);
    }

    private Node build(CaseWhatIfViewModel.Page page, ViewContext pageContext) {
        return switch (page) {
            case REVENUE -> revenue(pageContext);
            case CUSTOMERS -> new WinnersAndLosersPage(model, pageContext);
            case SPREAD -> histogram(pageContext);
            case NOTES -> notes(pageContext);
        };
    }

    private Node revenue(ViewContext pageContext) {
        ObjectProperty<RevenueBreakdownKind> breakdown = model.breakdown();
        Node choices = SegmentedChoice.of(
                "revenue-by-",
                List.of(RevenueBreakdownKind.values()),
                RevenueBreakdownKind::label,
                breakdown,
                pageContext);
        CaseVariantBreakdownPane rows = new CaseVariantBreakdownPane("revenue-rows", pageContext);
        pageContext.watchAll(List.of(model.result(), breakdown), () -> {
            Optional<CaseRevenueByVariant> result = model.result().getValue();
            result.ifPresent(found -> rows.show(found.names(), found.rows(breakdown.get())));
        });
        return new VBox(styled(choices, Styles.SMALL), rows);
    }

    private Node histogram(ViewContext pageContext) {
        CaseVariantBreakdownPane rows = new CaseVariantBreakdownPane("spread-rows", pageContext).ofCounts();
        pageContext.watchPresent(model.result(), result -> rows.show(result.names(), result.bands()));
        return new VBox(hint(context.text("revenue.spread.caption")), rows);
    }

    private Node notes(ViewContext pageContext) {
        VBox notes = withId("case-notes", new VBox(GAP / 2.0));
        pageContext.watchPresent(model.result(), result -> {
            notes.getChildren().clear();
            for (int variant = 1; variant < result.names().size(); variant++) {
                addSection(notes, result.names().get(variant), result.changesOf(variant));
            }
            addSection(notes, Message.of("compare.sheet.leftOut"), result.leftOut());
            addSection(notes, Message.of("compare.heading.assumptions"), result.assumptions());
            addSection(notes, Message.of("compare.heading.method"), List.of(Message.of("revenue.method")));
        });
        return new VBox(scrollingText(notes));
    }

    private void addSection(VBox notes, Phrase heading, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            String lines = context.texts().join("\n", TextShortener.firstNotes(sentences, MOST_NOTES));
            notes.getChildren().addAll(paragraph(context.text(heading), Styles.TEXT_BOLD), paragraph(lines));
        }
    }
}
