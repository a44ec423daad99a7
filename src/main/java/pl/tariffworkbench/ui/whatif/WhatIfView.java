package pl.tariffworkbench.ui.whatif;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;

/** The inputs on the left; the variants' cards and the tabs of results on the right. */
final class WhatIfView extends BorderPane {
    private final WhatIfViewModel model;
    private final ViewContext context;
    private final TabPane tabs = new TabPane();
    private final Map<Page, Tab> tabOf = new EnumMap<>(Page.class);
    private ViewContext pageContext;

    WhatIfView(WhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        this.pageContext = context.child();
        getStylesheets().add(Nodes.stylesheet("what-if.css"));

        VBox results =
                Nodes.styled(new VBox(new VariantCards(model, context), Nodes.growing(pages()), warning()), "results");
        results.setMinSize(0, 0);
        setLeft(new InputsPanel(model, context));
        setCenter(results);
    }

    private Node pages() {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinSize(0, 0);
        for (Page page : Page.values()) {
            Tab tab = new Tab(context.text(page.label()));
            tab.setId("page-" + page.code());
            tabs.getTabs().add(tab);
            tabOf.put(page, tab);
        }
        context.watch(model.page(), this::showPage);
        tabOf.forEach((page, tab) -> tab.setOnSelectionChanged(event -> {
            if (tab.isSelected()) {
                model.page().set(page);
            }
        }));

        Button export = Nodes.button(
                "export-study",
                context.text("shell.menu.exportExcel"),
                Feather.DOWNLOAD,
                model::exportWorkbook,
                Styles.SMALL);
        StackPane frame = new StackPane(tabs, export);
        StackPane.setAlignment(export, Pos.TOP_RIGHT);
        StackPane.setMargin(export, new Insets(Nodes.GAP / 3.0, 0, 0, 0));
        return frame;
    }

    /** Only the page in view exists, so a keystroke updates nothing hidden. */
    private void showPage(Page page) {
        pageContext.end();
        pageContext = context.child();
        Region content = switch (page) {
            case RESULT -> new ResultPage(model, pageContext);
            case SIDE_BY_SIDE -> new SideBySidePage(model, pageContext);
            case SWEEP -> new SweepPage(model.sweep(), pageContext);
            case TORNADO -> new TornadoPage(model.tornado(), pageContext);
        };
        tabs.getTabs().forEach(other -> other.setContent(null));
        Tab tab = requireNonNull(tabOf.get(page));
        tab.setContent(Nodes.withId("page", Nodes.styled(content, "tab-page")));
        tabs.getSelectionModel().select(tab);
    }

    private Node warning() {
        Label warning = Nodes.withId("stale", Nodes.paragraph("", "stale-warning", Styles.TEXT_SMALL));
        warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        context.watch(model.revision(), revision -> {
            warning.setText(model.warning().map(context::text).orElse(""));
            Nodes.setShown(warning, model.warning().isPresent());
        });
        return warning;
    }
}
