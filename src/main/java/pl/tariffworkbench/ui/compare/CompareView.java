package pl.tariffworkbench.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.document.clauses.ClausesPage;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;

/** The choice of versions, and of customers, over the tabs: what changed, where, for whom, why, and over time. */
final class CompareView extends VBox {

    private static final int PICKER_WIDTH = 250;

    private final CompareViewModel model;
    private final ViewContext context;

    CompareView(CompareViewModel model, Runnable importPortfolio, ViewContext context) {
        super(Nodes.GAP / 2.0);
        this.model = model;
        this.context = context;
        getStylesheets().add(Nodes.stylesheet("compare.css"));
        getStyleClass().addAll("page", "compare");
        Node choices =
                Nodes.row(new PortfolioBar(model.impact(), importPortfolio, context), Nodes.spacer(), addVersion());
        getChildren().addAll(header(), choices, sameVersionHint(), Nodes.growing(tabs()));
    }

    private Node header() {
        Picker<TariffVersion> before = picker("compare-old", "compare.old", model::chooseBefore);
        Picker<TariffVersion> after = picker("compare-new", "compare.new", model::chooseAfter);
        Runnable showChoices = () -> {
            Comparison comparison = model.comparison().getValue();
            TariffLibrary library = model.library().getValue();
            before.show(library.versions(), comparison.before());
            after.show(library.of(comparison.before().family()), comparison.after());
        };
        context.watch(model.comparison(), comparison -> showChoices.run());
        context.watch(model.library(), library -> showChoices.run());
        Button export = Nodes.button(
                "compare-export", context.text("compare.export"), Feather.DOWNLOAD, model.exports()::exportWorkbook);
        Button memo = Nodes.button(
                "compare-memo", context.text("compare.memo"), Feather.FILE_TEXT, model.exports()::saveMemo);
        context.watch(model.impact().result(), result -> {
            export.setDisable(result.isEmpty());
            memo.setDisable(result.isEmpty());
        });
        // With made-up customers, the main thing to do is to bring real ones.
        context.watch(model.impact().source(), source -> {
            memo.getStyleClass().remove(Styles.ACCENT);
            if (source == ImpactViewModel.Source.OPEN_CASE) {
                memo.getStyleClass().add(Styles.ACCENT);
            }
        });
        return Nodes.row(
                Nodes.heading(context.text(ScreenId.COMPARE.label())),
                Nodes.spacer(),
                caption(before),
                before,
                Nodes.iconButton("compare-swap", context.text("compare.swap"), Feather.REPEAT, model::swap),
                caption(after),
                after,
                Nodes.spacer(),
                export,
                memo);
    }

    private Node addVersion() {
        MenuButton add = ActionMenu.named("compare-add-version", context.text("compare.addVersion"));
        add.setGraphic(new FontIcon(Feather.PLUS));
        Runnable offer = () -> {
            add.getItems()
                    .setAll(model.addable().stream()
                            .map(version -> ActionMenu.item(version.name(), () -> model.addVersion(version)))
                            .toList());
            add.setDisable(add.getItems().isEmpty());
        };
        context.watch(model.comparison(), comparison -> offer.run());
        context.watch(model.library(), library -> offer.run());
        return add;
    }

    private Picker<TariffVersion> picker(String id, String labelKey, Consumer<TariffVersion> choose) {
        Picker<TariffVersion> picker = Nodes.withId(id, new Picker<>(TariffVersion::name, choose));
        picker.setAccessibleText(context.text(labelKey));
        picker.setPrefWidth(PICKER_WIDTH);
        picker.setMinWidth(PICKER_WIDTH / 2.0);
        return picker;
    }

    private static Label caption(Control control) {
        Label caption = Nodes.label(control.getAccessibleText(), "field-label");
        caption.setLabelFor(control);
        return caption;
    }

    private Node sameVersionHint() {
        Node hint = Nodes.styled(
                Nodes.row(
                        Nodes.paragraph(context.text("compare.sameVersion")),
                        Nodes.spacer(),
                        Nodes.button("compare-to-tariffs", context.text("compare.toTariffs"), model::goToTariffs)),
                "callout");
        context.watch(
                model.comparison(),
                comparison -> Nodes.setShown(
                        hint, comparison.before().id().equals(comparison.after().id())));
        return hint;
    }

    private Node tabs() {
        PageTabs<CompareViewModel.Page> tabs = new PageTabs<>(
                List.of(CompareViewModel.Page.values()), CompareViewModel.Page::label, model.page(), context);
        tabs.setMinHeight(0);
        tabs.buildOnce(page -> Nodes.styled(build(page), "compare-page"));
        return tabs;
    }

    private Node build(CompareViewModel.Page page) {
        return switch (page) {
            case SUMMARY -> new SummaryPage(model, context);
            case TABLES -> new TablesPage(model.comparison(), model.tables(), context);
            case CLAUSES -> new ClausesPage(model.comparison(), model.workbench(), context);
            case IMPACT -> new ImpactFrame(model.impact(), new ImpactItemsPage(model.impact(), context), context);
            case CAUSES -> new ImpactFrame(model.impact(), new CausesPage(model.impact(), context), context);
            case HISTORY -> new ImpactFrame(model.impact(), new HistoryPage(model, context), context);
        };
    }
}
