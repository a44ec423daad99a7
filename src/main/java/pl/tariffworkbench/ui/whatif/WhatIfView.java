package pl.tariffworkbench.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfFrame;

/** One item: its inputs, and beside them the variants' cards and the tabs of results. */
record WhatIfView(WhatIfViewModel model, ItemGoalSeekViewModel solve, ViewContext context) {

    WhatIfFrame.Parts build() {
        VBox results = NodeFactory.styled(
                new VBox(
                        new VariantCards(model, context),
                        new CancelledCalculationBanner("pricing-retry", model.stopped(), model::retry, context),
                        NodeFactory.growing(pages()),
                        warning()),
                "results");
        results.setMinSize(0, 0);
        return new WhatIfFrame.Parts(new VariantInputsPanel(model, context), results);
    }

    private Node pages() {
        PageTabs<WhatIfPage> tabs =
                new PageTabs<>(List.of(WhatIfPage.values()), WhatIfPage::label, model.page(), context);
        tabs.setMinSize(0, 0);
        tabs.buildAfresh((page, pageContext) ->
                NodeFactory.withId("page", NodeFactory.styled(build(page, pageContext), "tab-page")));

        Button export = NodeFactory.button(
                "export-study",
                context.text("shell.menu.exportExcel"),
                Feather.DOWNLOAD,
                model::exportWorkbook,
                Styles.SMALL);
        return WhatIfFrame.withButton(tabs, export);
    }

    private Node build(WhatIfPage page, ViewContext pageContext) {
        return switch (page) {
            case RESULT -> new VariantResultPage(model, pageContext);
            case SIDE_BY_SIDE -> new VariantComparisonPage(model, pageContext);
            case SWEEP -> new SweepPage(model.sweep(), pageContext);
            case TORNADO -> new TornadoPage(model.tornado(), pageContext);
            case SOLVE -> new ItemGoalSeekPage(solve, pageContext);
        };
    }

    private Node warning() {
        Label warning = NodeFactory.withId("stale", NodeFactory.paragraph("", "stale-warning", Styles.TEXT_SMALL));
        warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        context.watch(model.revision(), revision -> {
            NodeFactory.showText(warning, model.warning().map(context::text).orElse(""));
        });
        return warning;
    }
}
