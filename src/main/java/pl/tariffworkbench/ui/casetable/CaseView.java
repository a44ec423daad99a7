package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.PageTabs;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.CaseDetailsViewModel;

/** The Case screen's view: the title, customer, VAT and totals, above its three pages. */
final class CaseView extends VBox {

    private static final int RATE_WIDTH = 84;
    private static final int BASIS_WIDTH = 190;

    private final CaseViewModel model;
    private final ViewContext context;

    CaseView(CaseViewModel model, Runnable importPortfolio, ViewContext context) {
        this.model = model;
        this.context = context;
        getStyleClass().addAll("page", "case-screen");
        getStylesheets().add(stylesheet("case.css"));

        PageTabs<CaseViewModel.Page> tabs =
                new PageTabs<>(List.of(CaseViewModel.Page.values()), CaseViewModel.Page::label, model.page(), context);
        tabs.buildOnce(page -> styled(build(page, importPortfolio), "case-page"));

        Node notes = notes();
        StackPane pages = growing(new StackPane(tabs, notes));
        StackPane.setAlignment(notes, Pos.TOP_RIGHT);
        pages.setMinHeight(0);
        getChildren().addAll(styled(new HBox(detailFields(), totals()), "case-head"), pages);

        // The shell would focus the title and select it, and a stray key would then replace it.
        sceneProperty().subscribe((before, scene) -> Platform.runLater(() -> focusPage(tabs)));
        // The tab pane handles these keys too, but the tables inside it would consume them first.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP)) {
                model.turnPage(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
                focusPage(tabs);
                event.consume();
            }
        });
    }

    private void focusPage(TabPane tabs) {
        if (getScene() != null) {
            applyCss();
            tabs.getSelectionModel().getSelectedItem().getContent().requestFocus();
        }
    }

    private Node build(CaseViewModel.Page page, Runnable importPortfolio) {
        return switch (page) {
            case ITEMS -> new CaseItemsPage(model, importPortfolio, context);
            case TOTALS -> new CaseTotalsPage(model.totals(), context);
            case INVOICE -> new InvoiceCheckPage(model, context);
        };
    }

    private Node detailFields() {
        CaseDetailsViewModel details = model.details();
        LabelledControl rate = LabelledControl.number(
                "case-vat", context.text("case.terms.vat"), Unit.PERCENT, details.rate(), context);
        keepWidth(rate, RATE_WIDTH);

        DropDown<Vat.Basis> basis =
                withId("case-vat-basis", new DropDown<>(choice -> context.text(choice.label()), details::chooseBasis));
        context.watch(details.vat(), vat -> basis.show(List.of(Vat.Basis.values()), vat.basis()));
        keepWidth(basis, BASIS_WIDTH);

        Node changes = VatChangesButton.create(model, context);
        return growing(new HBox(
                GAP,
                textField("case-name", "case.terms.title", details.title()),
                textField("case-customer", "case.terms.customer", details.customer()),
                rate,
                new LabelledControl(context.text("case.terms.basis"), basis, new HBox(basis, changes))));
    }

    private Node textField(String id, String key, StringProperty text) {
        LabelledControl field = growing(LabelledControl.text(id, context.text(key), text, context));
        field.setPrefWidth(0);
        return field;
    }

    private Node totals() {
        Texts texts = context.texts();
        CaptionedAmount net = new CaptionedAmount("case-net", Styles.TITLE_4);
        CaptionedAmount vat = new CaptionedAmount("case-vat-amount", Styles.TITLE_4);
        CaptionedAmount gross = new CaptionedAmount("case-gross", Styles.TITLE_4);
        HBox tiles = styled(new HBox(net, vat, gross), "case-totals");

        context.watchAll(List.of(model.table().current(), model.table().state()), () -> {
            Totals totals = model.table().get().sums().totals();
            // Sums that are out of date are greyed out.
            tiles.setDisable(!model.table().isUpToDate());
            net.show(texts.get("core.total.net"), texts.money(totals.net()));
            vat.show(texts.of(totals.vatLabel()), texts.money(totals.vat()));
            gross.show(texts.get("core.total.gross"), texts.money(totals.gross()));
        });
        return tiles;
    }

    private Node notes() {
        Button refused =
                button("show-refused", "", Feather.ALERT_TRIANGLE, model::showRefused, Styles.FLAT, Styles.DANGER);
        context.watch(model.table().current(), data -> {
            int count = data.sums().refused();
            refused.setText(context.text("case.refusedCount", count));
            setShown(refused, count > 0);
        });

        Label working = label(context.text("case.status.working"), Styles.TEXT_MUTED);
        Button resume =
                button("recalculate", context.text("case.status.stopped"), Feather.REFRESH_CW, model.table()::refresh);
        context.watch(model.table().state(), state -> {
            setShown(working, state == LatestJob.State.RUNNING);
            setShown(resume, state == LatestJob.State.STOPPED);
        });

        HBox notes = styled(row(working, resume, refused), "case-notes");
        notes.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        return notes;
    }
}
