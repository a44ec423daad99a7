package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.wholecase.RevenueBreakdown;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfFrame;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The whole case: one scenario's form, and beside it the revenue under each. */
public record CaseWhatIfView(CaseWhatIfViewModel model, Runnable importPortfolio, ViewContext context) {
    private static final int MOST_NOTES = 100;

    public WhatIfFrame.Parts build() {
        Label caveats = withId("case-caveats", paragraph("", "stale-warning", Styles.TEXT_SMALL));
        context.watch(model.result(), result -> showText(caveats, words(model.caveats(), " ")));
        VBox answers = growing(new VBox(
                GAP / 2.0,
                new RevenueCards(model, context),
                new CancelledCalculationBanner("revenue-retry", model.stopped(), model::retry, context),
                growing(pages()),
                caveats));
        answers.setMinSize(0, 0);
        context.watch(model.emptyCase(), empty -> setShown(answers, !empty));
        VBox results = styled(
                new VBox(WhatIfFrame.emptyCaseNotice(model.emptyCase(), importPortfolio, context), answers), "results");
        results.setMinSize(0, 0);
        return new WhatIfFrame.Parts(new CaseScenarioPanel(model, context), results);
    }

    private Node pages() {
        PageTabs<CaseWhatIfViewModel.Page> tabs = new PageTabs<>(
                List.of(CaseWhatIfViewModel.Page.values()), CaseWhatIfViewModel.Page::label, model.page(), context);
        tabs.setMinSize(0, 0);
        tabs.buildAfresh((page, pageContext) -> {
            Node content = withId("case-page", styled(build(page, pageContext), "tab-page"));
            pageContext.watch(
                    model.revision(), revision -> content.pseudoClassStateChanged(WhatIfNodes.STALE, model.isStale()));
            return content;
        });
        Button export = button(
                "export-revenue",
                context.text("shell.menu.exportExcel"),
                Feather.DOWNLOAD,
                model::exportWorkbook,
                Styles.SMALL);
        context.watch(model.revision(), revision -> export.setDisable(model.isStale()));
        return WhatIfFrame.withButton(tabs, export);
    }

    private Node build(CaseWhatIfViewModel.Page page, ViewContext pageContext) {
        return switch (page) {
            case REVENUE -> revenue(pageContext);
            case CUSTOMERS -> new WinnersAndLosersPage(model, pageContext);
            case SPREAD -> spread(pageContext);
            case NOTES -> notes(pageContext);
        };
    }

    private Node revenue(ViewContext pageContext) {
        SegmentedChoice<RevenueBreakdown> choices = styled(
                new SegmentedChoice<>(
                        each -> "revenue-by-" + each.code(),
                        each -> context.text(each.label()),
                        model.breakdown()::set),
                Styles.SMALL);
        RevenueBreakdownPane rows = new RevenueBreakdownPane("revenue-rows", pageContext);
        Runnable show = () -> {
            choices.show(List.of(RevenueBreakdown.values()), model.breakdown().get());
            model.result()
                    .getValue()
                    .ifPresent(result -> rows.show(
                            result.names(), result.rows(model.breakdown().get())));
        };
        pageContext.watch(model.result(), result -> show.run());
        pageContext.watch(model.breakdown(), breakdown -> show.run());
        return new VBox(choices, rows);
    }

    private Node spread(ViewContext pageContext) {
        RevenueBreakdownPane rows = new RevenueBreakdownPane("spread-rows", pageContext).ofCounts();
        pageContext.watch(model.result(), result -> result.ifPresent(found -> rows.show(found.names(), found.bands())));
        return new VBox(hint(context.text("revenue.spread.caption")), rows);
    }

    private Node notes(ViewContext pageContext) {
        VBox notes = withId("case-notes", new VBox(GAP / 2.0));
        pageContext.watch(
                model.result(),
                result -> result.ifPresent(found -> {
                    notes.getChildren().clear();
                    IntStream.range(1, found.names().size())
                            .forEach(
                                    variant -> addSection(notes, found.names().get(variant), found.changesOf(variant)));
                    addSection(notes, Message.of("compare.sheet.leftOut"), found.leftOut());
                    addSection(notes, Message.of("compare.heading.assumptions"), found.assumptions());
                    addSection(notes, Message.of("compare.heading.method"), List.of(Message.of("revenue.method")));
                }));
        return new VBox(scrollingText(notes));
    }

    private void addSection(VBox notes, Phrase heading, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            List<Message> shown =
                    new ArrayList<>(sentences.stream().limit(MOST_NOTES).toList());
            if (sentences.size() > MOST_NOTES) {
                shown.add(Message.of("what-if.sweep.more", sentences.size() - MOST_NOTES));
            }
            notes.getChildren()
                    .addAll(paragraph(context.text(heading), Styles.TEXT_BOLD), paragraph(words(shown, "\n")));
        }
    }

    private String words(List<Message> sentences, String separator) {
        return sentences.stream().map(context::text).collect(Collectors.joining(separator));
    }
}
