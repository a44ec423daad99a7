package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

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
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.document.clauses.ClauseComparisonPage;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;

/** The choice of versions, and of customers, over the tabs: what changed, where, for whom, why, and over time. */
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
        Node choices = row(new PortfolioBar(model.impact(), importPortfolio, context), spacer(), addVersion());
        getChildren().addAll(header(), choices, sameVersionHint(), growing(tabs()));
    }

    private Node header() {
        Picker<TariffVersion> before = picker("compare-old", "compare.old", model::chooseBefore);
        Picker<TariffVersion> after = picker("compare-new", "compare.new", model::chooseAfter);
        Runnable showChoices = () -> {
            VersionComparison comparison = model.comparison().getValue();
            TariffLibrary library = model.library().getValue();
            before.show(library.versions(), comparison.before());
            after.show(library.of(comparison.before().family()), comparison.after());
        };
        context.watch(model.comparison(), comparison -> showChoices.run());
        context.watch(model.library(), library -> showChoices.run());
        Button export = button(
                "compare-export", context.text("compare.export"), Feather.DOWNLOAD, model.exports()::exportWorkbook);
        Button memo =
                button("compare-memo", context.text("compare.memo"), Feather.FILE_TEXT, model.exports()::saveMemo);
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
        return row(
                heading(context.text(ScreenId.COMPARE.label())),
                spacer(),
                caption(before),
                before,
                iconButton("compare-swap", context.text("compare.swap"), Feather.REPEAT, model::swap),
                caption(after),
                after,
                spacer(),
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
        Picker<TariffVersion> picker = withId(id, new Picker<>(TariffVersion::name, choose));
        picker.setAccessibleText(context.text(labelKey));
        picker.setPrefWidth(PICKER_WIDTH);
        picker.setMinWidth(PICKER_WIDTH / 2.0);
        return picker;
    }

    private static Label caption(Control control) {
        Label caption = label(control.getAccessibleText(), "field-label");
        caption.setLabelFor(control);
        return caption;
    }

    private Node sameVersionHint() {
        Node hint = styled(
                row(
                        paragraph(context.text("compare.sameVersion")),
                        spacer(),
                        button("compare-to-tariffs", context.text("compare.toTariffs"), model::goToTariffs)),
                "callout");
        context.watch(
                model.comparison(),
                comparison -> setShown(
                        hint, comparison.before().id().equals(comparison.after().id())));
        return hint;
    }

    private Node tabs() {
        PageTabs<CompareViewModel.Page> tabs = new PageTabs<>(
                List.of(CompareViewModel.Page.values()), CompareViewModel.Page::label, model.page(), context);
        tabs.setMinHeight(0);
        tabs.buildOnce(page -> styled(build(page), "compare-page"));
        return tabs;
    }

    private Node build(CompareViewModel.Page page) {
        return switch (page) {
            case SUMMARY -> new ComparisonSummaryPage(model, context);
            case TABLES -> new TableComparisonPage(model.comparison(), model.tables(), context);
            case CLAUSES -> new ClauseComparisonPage(model.comparison(), model.workbench(), context);
            case IMPACT -> new ImpactFrame(model.impact(), new ImpactItemsPage(model.impact(), context), context);
            case CAUSES -> new ImpactFrame(model.impact(), new ChangeCausesPage(model.impact(), context), context);
            case HISTORY -> new ImpactFrame(model.impact(), new RateHistoryPage(model, context), context);
        };
    }
}
