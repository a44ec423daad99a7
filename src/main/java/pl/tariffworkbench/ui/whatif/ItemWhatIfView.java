package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfModeFrame;

/** The view of one item's what-if: its inputs, and beside them the variants' cards and the tabs of results. */
record ItemWhatIfView(ItemWhatIfViewModel model, ItemGoalSeekViewModel goalSeek, ViewContext context) {

    WhatIfModeFrame.Parts build() {
        Node cancelled = new CancelledCalculationBanner("pricing-retry", model.stopped(), model::retry, context);
        VBox results = new VBox(new ItemVariantCards(model, context), cancelled, growing(pages()), warning());
        return new WhatIfModeFrame.Parts(
                new VariantInputsPanel(model, context), shrinkable(styled(results, "results")));
    }

    private Node pages() {
        PageTabs<ItemWhatIfTab> tabs =
                new PageTabs<>(List.of(ItemWhatIfTab.values()), ItemWhatIfTab::label, model.page(), context);

        tabs.buildAfresh((page, pageContext) -> withId("page", styled(build(page, pageContext), "tab-page")));

        String export = context.text("shell.menu.exportExcel");
        return WhatIfModeFrame.withButton(
                tabs, button("export-study", export, Feather.DOWNLOAD, model::exportWorkbook, Styles.SMALL));
    }

    private Node build(ItemWhatIfTab page, ViewContext pageContext) {
        return switch (page) {
            case RESULT -> new VariantResultPage(model, pageContext);
            case SIDE_BY_SIDE -> new VariantComparisonPage(model, pageContext);
            case SWEEP -> new SweepPage(model.sweep(), pageContext);
            case TORNADO -> new TornadoPage(model.tornado(), pageContext);
            case SOLVE -> new ItemGoalSeekPage(goalSeek, pageContext);
        };
    }

    private Node warning() {
        Label warning = withId("stale", paragraph("", "stale-warning", Styles.TEXT_SMALL));
        warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        context.watch(model.revision(), revision -> showText(warning, context.textOrEmpty(model.warning())));
        return warning;
    }
}
