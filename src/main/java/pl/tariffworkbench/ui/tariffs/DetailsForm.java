package pl.tariffworkbench.ui.tariffs;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A version's name, published title and dates. */
final class DetailsForm extends VBox {

    private final EditorViewModel model;
    private final ViewContext context;

    DetailsForm(EditorViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        DetailsViewModel details = model.details();
        details.show();
        getStyleClass().add("details");
        String example = context.texts().dates().day(model.workbench().today().withDayOfYear(1));
        Label note = Nodes.hint("");
        getChildren()
                .addAll(
                        field(details.name),
                        field(details.title),
                        field(details.from).withHelp(context.text("editor.details.fromHelp", example)),
                        field(details.to).withHelp(context.text("editor.details.toHelp")),
                        note);
        context.watch(model.review(), review -> {
            TariffVersion version = review.version();
            note.setText(Stream.<Phrase>concat(
                            Stream.ofNullable(version.validity().note()),
                            Stream.of(Message.of(
                                    model.source() == LibraryEntry.Source.SHIPPED
                                            ? "editor.details.shipped"
                                            : "editor.details.own",
                                    version.id(),
                                    version.title())))
                    .map(context::text)
                    .collect(Collectors.joining("\n\n")));
        });
    }

    private FormField field(DetailsViewModel.Typed typed) {
        TextField input = Nodes.withId("version-" + typed.id() + "-field", new TextField());
        FormField field = new FormField(context.text(typed.label()), input);
        context.link(input.textProperty(), typed.text());
        context.watch(typed.problem(), problem -> field.setProblem(problem.map(context::text)));
        context.watch(model.review(), review -> input.setEditable(model.isEditable()));
        return field;
    }
}
