package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.controls.CancelledCalculationBanner;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.WhatIfFrame;

/** One item: its inputs, and beside them the variants' cards and the tabs of results. */
record WhatIfView(WhatIfViewModel model, ItemGoalSeekViewModel solve, ViewContext context) {

    WhatIfFrame.Parts build() {
        VBox results = styled(
                new VBox(
                        new VariantCards(model, context),
                        new CancelledCalculationBanner("pricing-retry", model.stopped(), model::retry, context),
                        growing(pages()),
                        warning()),
                "results");
        results.setMinSize(0, 0);
        return new WhatIfFrame.Parts(new VariantInputsPanel(model, context), results);
    }

    private Node pages() {
        PageTabs<WhatIfPage> tabs =
                new PageTabs<>(List.of(WhatIfPage.values()), WhatIfPage::label, model.page(), context);
        tabs.setMinSize(0, 0);
        tabs.buildAfresh((page, pageContext) -> withId("page", styled(build(page, pageContext), "tab-page")));

        Button export = button(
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
        Label warning = withId("stale", paragraph("", "stale-warning", Styles.TEXT_SMALL));
        warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        context.watch(model.revision(), revision -> {
            showText(warning, model.warning().map(context::text).orElse(""));
        });
        return warning;
    }
}
