package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.captionFor;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.setStyleClass;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.compare.CompareViewModel.Page;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.document.clauses.ClauseComparisonPage;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;

/** The Compare screen's view: the choice of versions and of customers, above the tabs. */
final class CompareView extends VBox {

    private static final int PICKER_WIDTH = 250;

    private final CompareViewModel model;
    private final ViewContext context;

    CompareView(CompareViewModel model, Runnable importPortfolio, ViewContext context) {
        super(GAP / 2.0);
        this.model = model;
        this.context = context;
        getStylesheets().add(stylesheet("compare.css"));
        getStyleClass().addAll("page", "compare");
        Node choices = row(new PortfolioChoiceBar(model.impact(), importPortfolio, context), spacer(), addVersion());
        getChildren().addAll(header(), choices, sameVersionHint(), growing(tabs()));
    }

    private Node header() {
        DropDown<TariffVersion> before = picker("compare-old", model::chooseBefore);
        DropDown<TariffVersion> after = picker("compare-new", model::chooseAfter);
        context.watchAll(List.of(model.comparison(), model.library()), () -> {
            VersionComparison comparison = model.comparison().getValue();
            TariffLibrary library = model.library().getValue();
            before.show(library.versions(), comparison.before());
            after.show(library.of(comparison.before().family()), comparison.after());
        });
        Button export = button(
                "compare-export", context.text("compare.export"), Feather.DOWNLOAD, model.exports()::exportWorkbook);
        Button memo =
                button("compare-memo", context.text("compare.memo"), Feather.FILE_TEXT, model.exports()::saveMemo);
        context.watch(model.impact().result(), result -> {
            export.setDisable(result.isEmpty());
            memo.setDisable(result.isEmpty());
        });
        // With example customers, the main action is to import real ones, so the memo button is not accented.
        context.watch(
                model.impact().source(),
                source -> setStyleClass(memo, Styles.ACCENT, source == PortfolioImpactViewModel.Source.OPEN_CASE));
        return row(
                heading(context.text(ScreenId.COMPARE.label())),
                spacer(),
                captionFor(before, context.text("compare.old")),
                before,
                iconButton("compare-swap", context.text("compare.swap"), Feather.REPEAT, model::swap),
                captionFor(after, context.text("compare.new")),
                after,
                spacer(),
                export,
                memo);
    }

    private Node addVersion() {
        MenuButton add = MenuButtonFactory.named("compare-add-version", context.text("compare.addVersion"));
        add.setGraphic(new FontIcon(Feather.PLUS));
        context.watchAll(List.of(model.comparison(), model.library()), () -> {
            add.getItems().clear();
            for (TariffVersion version : model.addable()) {
                add.getItems().add(MenuButtonFactory.item(version.name(), () -> model.addVersion(version)));
            }
            add.setDisable(add.getItems().isEmpty());
        });
        return add;
    }

    private DropDown<TariffVersion> picker(String id, Consumer<TariffVersion> choose) {
        DropDown<TariffVersion> picker = withId(id, new DropDown<>(TariffVersion::name, choose));

        picker.setPrefWidth(PICKER_WIDTH);
        picker.setMinWidth(PICKER_WIDTH / 2.0);
        return picker;
    }

    private Node sameVersionHint() {
        Button toTariffs = button("compare-to-tariffs", context.text("compare.toTariffs"), model::goToTariffs);
        Node hint = styled(row(paragraph(context.text("compare.sameVersion")), spacer(), toTariffs), "callout");
        context.watch(
                model.comparison(),
                pair -> setShown(hint, pair.before().id().equals(pair.after().id())));
        return hint;
    }

    private Node tabs() {
        PageTabs<Page> tabs = new PageTabs<>(List.of(Page.values()), Page::label, model.page(), context);
        tabs.setMinHeight(0);
        tabs.buildOnce(page -> styled(build(page), "compare-page"));
        return tabs;
    }

    private Node build(Page page) {
        return switch (page) {
            case SUMMARY -> new ComparisonSummaryPage(model, context);
            case TABLES -> new TableComparisonPage(model.comparison(), model.tables(), context);
            case CLAUSES -> new ClauseComparisonPage(model.comparison(), model.workbench(), context);
            case IMPACT ->
                new PortfolioTotalsPageWrapper(model.impact(), new ItemImpactsPage(model.impact(), context), context);
            case CAUSES ->
                new PortfolioTotalsPageWrapper(model.impact(), new ChangeCausesPage(model.impact(), context), context);
            case HISTORY ->
                new PortfolioTotalsPageWrapper(model.impact(), new RateHistoryPage(model, context), context);
        };
    }
}
