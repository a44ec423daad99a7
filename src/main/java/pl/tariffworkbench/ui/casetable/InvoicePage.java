package pl.tariffworkbench.ui.casetable;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.ledger.InvoiceCheck;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob;

/** Invoiced amounts beside the calculated ones, over the working of the current item. */
final class InvoicePage extends VBox {

    private final GridView grid;

    InvoicePage(CaseViewModel screen, ViewContext context) {
        InvoiceViewModel model = screen.invoice();
        Button paste = Nodes.button(
                "paste-invoice", context.text("case.invoice.paste"), Feather.CLIPBOARD, model::paste, Styles.ACCENT);
        Button edit = Nodes.button(
                "edit-invoiced", context.text("case.button.calculator"), Feather.SLIDERS, screen::editCurrent);
        context.watch(
                model.changes(),
                changed -> Stream.of(paste, edit).forEach(button -> button.setDisable(model.rowCount() == 0)));

        CheckBox only = Nodes.withId("only-differing", new CheckBox(context.text("case.invoice.onlyDiffering")));
        only.setMinWidth(USE_PREF_SIZE);
        context.link(only.selectedProperty(), model.onlyDiffering());

        Label note = Nodes.withId("invoice-note", Nodes.hint(""));
        context.watch(model.pasteProblem(), problem -> {
            note.setText(context.text(problem.orElse(Message.of("case.invoice.help"))));
            note.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        });

        grid = Nodes.withId(
                "invoices", Nodes.growing(new GridView(context.text("case.page.invoice"), model.grid(), context)));
        grid.setMinHeight(0);
        VBox table = new VBox(summary(screen.listing(), context), grid);
        getChildren()
                .addAll(
                        Nodes.styled(new HBox(paste, edit, note, Nodes.spacer(), only), "case-tools"),
                        WorkingPane.under(
                                Nodes.styled(table, "invoices"), new Region(), model.workingOpen(), screen, context));
    }

    @Override
    public void requestFocus() {
        grid.requestFocus();
    }

    private static Node summary(ListingViewModel listing, ViewContext context) {
        Texts texts = context.texts();
        Label verdict = Nodes.withId("invoice-verdict", Nodes.paragraph("", Styles.TEXT_BOLD));
        Label invoiced = Nodes.withId("invoice-invoiced", Nodes.label(""));
        Label calculated = Nodes.withId("invoice-calculated", Nodes.label(""));
        Label difference = Nodes.withId("invoice-difference", Nodes.label("", Styles.TEXT_BOLD));
        HBox summary = Nodes.styled(
                Nodes.row(
                        verdict,
                        Nodes.spacer(),
                        captioned(texts.get("case.invoice.invoiced"), invoiced),
                        captioned(texts.get("case.invoice.calculatedForThem"), calculated),
                        captioned(texts.get("case.invoice.difference"), difference)),
                "callout");

        context.watch(listing.state(), state -> summary.setDisable(state != LatestJob.State.IDLE));
        context.watch(listing.current(), current -> {
            InvoiceCheck check = current.sums().invoices();
            verdict.setText(texts.of(InvoiceViewModel.verdictOf(check)));
            verdict.pseudoClassStateChanged(
                    Styles.STATE_DANGER, !check.differing().isEmpty());
            invoiced.setText(texts.money(check.invoiced()));
            calculated.setText(texts.money(check.calculated()));
            difference.setText(texts.signed(check.overcharge(), Unit.PLN));
        });
        return summary;
    }

    private static Node captioned(String caption, Label figure) {
        Label label = Nodes.label(caption, Styles.TEXT_MUTED);
        label.setLabelFor(figure);
        return Nodes.styled(new HBox(label, figure), "captioned");
    }
}
