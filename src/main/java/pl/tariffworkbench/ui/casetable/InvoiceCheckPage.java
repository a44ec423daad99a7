package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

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
import pl.tariffworkbench.analysis.summary.InvoiceCheck;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob;

/** Invoiced amounts beside the calculated ones, over the working of the current item. */
final class InvoiceCheckPage extends VBox {

    private final GridView grid;

    InvoiceCheckPage(CaseViewModel screen, ViewContext context) {
        InvoiceCheckViewModel model = screen.invoice();
        Button paste = button(
                "paste-invoice", context.text("case.invoice.paste"), Feather.CLIPBOARD, model::paste, Styles.ACCENT);
        Button edit =
                button("edit-invoiced", context.text("case.button.calculator"), Feather.SLIDERS, screen::editCurrent);
        context.watch(
                model.changes(),
                changed -> Stream.of(paste, edit).forEach(button -> button.setDisable(model.rowCount() == 0)));

        CheckBox only = withId("only-differing", new CheckBox(context.text("case.invoice.onlyDiffering")));
        only.setMinWidth(USE_PREF_SIZE);
        context.link(only.selectedProperty(), model.onlyDiffering());

        Label note = withId("invoice-note", hint(""));
        context.watch(model.pasteProblem(), problem -> {
            note.setText(context.text(problem.orElse(Message.of("case.invoice.help"))));
            note.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        });

        grid = withId("invoices", growing(new GridView(context.text("case.page.invoice"), model.grid(), context)));
        grid.setMinHeight(0);
        VBox table = styled(new VBox(summary(screen.table(), context), grid), "invoices");
        Node overWorking = ItemWorkingPane.under(table, new Region(), model.workingOpen(), screen, context);
        getChildren().addAll(styled(new HBox(paste, edit, note, spacer(), only), "case-tools"), overWorking);
    }

    @Override
    public void requestFocus() {
        grid.requestFocus();
    }

    private static Node summary(CaseTableViewModel table, ViewContext context) {
        Texts texts = context.texts();
        Label verdict = withId("invoice-verdict", paragraph("", Styles.TEXT_BOLD));
        Label invoiced = withId("invoice-invoiced", label(""));
        Label calculated = withId("invoice-calculated", label(""));
        Label difference = withId("invoice-difference", label("", Styles.TEXT_BOLD));
        HBox summary = row(
                verdict,
                spacer(),
                captioned(texts.get("case.invoice.invoiced"), invoiced),
                captioned(texts.get("case.invoice.calculatedForThem"), calculated),
                captioned(texts.get("case.invoice.difference"), difference));

        context.watch(table.state(), state -> summary.setDisable(state != LatestJob.State.IDLE));
        context.watch(table.current(), current -> {
            InvoiceCheck check = current.sums().invoices();
            verdict.setText(texts.of(InvoiceCheckViewModel.verdictOf(check)));
            verdict.pseudoClassStateChanged(
                    Styles.STATE_DANGER, !check.differing().isEmpty());
            invoiced.setText(texts.quantity(Quantity.ofZloty(check.invoiced())));
            calculated.setText(texts.money(check.calculated()));
            difference.setText(texts.signed(check.overcharge(), Unit.PLN));
        });
        return styled(summary, "callout");
    }

    private static Node captioned(String caption, Label figure) {
        Label label = label(caption, Styles.TEXT_MUTED);
        label.setLabelFor(figure);
        return styled(new HBox(label, figure), "captioned");
    }
}
