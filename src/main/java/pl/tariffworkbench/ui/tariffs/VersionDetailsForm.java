package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The form for a version's name, operator, published title, source and dates. */
final class VersionDetailsForm extends VBox {

    private final TariffEditorViewModel model;
    private final ViewContext context;

    VersionDetailsForm(TariffEditorViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        VersionDetailsViewModel details = model.details();
        details.show();
        getStyleClass().add("details");

        String example = context.texts().dates().day(model.workbench().today().withDayOfYear(1));
        Label note = hint("");
        getChildren()
                .addAll(
                        evenly(
                                field(details.name),
                                field(details.operator).withHelp(context.text("editor.details.operatorHelp"))),
                        field(details.title).withHelp(context.text("editor.details.titleHelp")),
                        field(details.source).withHelp(context.text("editor.details.sourceHelp")),
                        evenly(
                                field(details.from).withHelp(context.text("editor.details.fromHelp", example)),
                                field(details.to).withHelp(context.text("editor.details.toHelp"))),
                        note);

        context.watch(model.review(), review -> {
            TariffVersion version = review.version();
            note.setText(Stream.<Phrase>concat(
                            Stream.ofNullable(version.validity().note()),
                            Stream.of(Message.of("editor.details.id", version.id())))
                    .map(context::text)
                    .collect(Collectors.joining("\n\n")));
        });
    }

    private LabelledControl field(VersionDetailsViewModel.Detail<?> detail) {
        TextField input = withId("version-" + detail.id() + "-field", new TextField());
        context.watch(model.review(), review -> input.setEditable(model.isEditable()));
        return LabelledControl.typed(input, context.text(detail.label()), detail.entry(), context);
    }
}
