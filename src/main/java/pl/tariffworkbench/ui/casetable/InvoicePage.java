package pl.tariffworkbench.ui.casetable;

import atlantafx.base.theme.Styles;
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
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.grid.GridView;

/** Invoiced amounts beside the calculated ones, over the working of the current item. */
final class InvoicePage extends VBox {

    private static final int SUMMARY_WIDTH = 230;

    InvoicePage(CaseViewModel screen, ViewContext context) {
        InvoiceViewModel model = screen.invoice();

        Button paste = Nodes.button(
                "paste-invoice", context.text("case.invoice.paste"), Feather.CLIPBOARD, model::paste, Styles.ACCENT);
        Button edit = Nodes.button(
                "edit-invoiced", context.text("case.button.calculator"), Feather.SLIDERS, screen::editCurrent);
        CheckBox only = Nodes.withId("only-differing", new CheckBox(context.text("case.invoice.onlyDiffering")));
        only.setMinWidth(USE_PREF_SIZE);
        context.link(only.selectedProperty(), model.onlyDiffering());

        Label note = Nodes.withId("invoice-note", Nodes.hint(""));
        context.watch(model.pasteProblem(), problem -> {
            note.setText(context.text(problem.orElse(Message.of("case.invoice.help"))));
            note.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        });

        GridView grid = Nodes.withId(
                "invoices", Nodes.growing(new GridView(context.text("case.page.invoice"), model.grid(), context)));
        HBox table = Nodes.styled(new HBox(Nodes.GAP, grid, summary(screen.listing(), context)), "invoices");
        getChildren()
                .addAll(
                        Nodes.styled(new HBox(paste, edit, note, Nodes.spacer(), only), "case-tools"),
                        WorkingPane.under(table, new Region(), model.workingOpen(), screen, context));
    }

    private static Node summary(ListingViewModel listing, ViewContext context) {
        Texts texts = context.texts();
        Label verdict = Nodes.withId("invoice-verdict", Nodes.paragraph("", Styles.TEXT_BOLD));
        FigureTile invoiced = new FigureTile("invoice-invoiced");
        FigureTile calculated = new FigureTile("invoice-calculated");
        FigureTile difference = new FigureTile("invoice-difference", Styles.TITLE_4);
        VBox summary = Nodes.styled(new VBox(verdict, invoiced, calculated, difference), "callout");
        Nodes.keepWidth(summary, SUMMARY_WIDTH);
        summary.setMinHeight(0);

        context.watch(listing.state(), state -> summary.setDisable(state != ListingViewModel.State.CURRENT));
        context.watch(listing.revision(), revision -> {
            InvoiceCheck check = listing.get().sums().invoices();
            verdict.setText(texts.of(verdictOf(check)));
            verdict.pseudoClassStateChanged(
                    Styles.STATE_DANGER, !check.differing().isEmpty());
            invoiced.show(texts.get("case.invoice.invoiced"), texts.money(check.invoiced()));
            calculated.show(texts.get("case.invoice.calculatedForThem"), texts.money(check.calculated()));
            difference.show(texts.get("case.invoice.difference"), texts.signed(check.overcharge(), Unit.PLN));
        });
        return summary;
    }

    private static Message verdictOf(InvoiceCheck check) {
        if (check.checked() == 0) {
            return Message.of("case.invoice.nothingYet");
        }
        return check.differing().isEmpty()
                ? Message.of("case.invoice.allAgree", check.checked())
                : Message.of("case.invoice.someDiffer", check.differing().size(), check.checked());
    }
}
