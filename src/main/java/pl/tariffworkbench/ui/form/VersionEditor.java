package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Picks the tariff version. Its control has the id {@code field-tariff}. */
final class VersionEditor implements FieldEditor {

    private final FormViewModel model;
    private final ViewContext context;
    private final Picker<DropDownOption> picker;
    private final FormField view;

    VersionEditor(FormViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        picker = OptionPicker.create(
                "field-tariff",
                option -> model.chooseVersion(
                        option.value().map(context.texts()::value).orElse(null)));
        view = new FormField(context.text("form.version"), picker);
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void refresh() {
        List<DropDownOption> options = new ArrayList<>();
        model.entered().versions().forEach(version -> options.add(optionOf(version)));
        DropDownOption inForce = new DropDownOption(Optional.empty(), context.text("form.version.inForce"));
        if (model.entered().canFollowDates()) {
            options.add(inForce);
        }

        String named = model.item().tariff();
        Optional<TariffVersion> version = model.entered()
                .version()
                .filter(found -> named != null && found.id().equalsIgnoreCase(named.strip()));
        DropDownOption other = named == null ? inForce : new DropDownOption(Optional.of(Value.of(named)), named);
        picker.show(options, version.map(VersionEditor::optionOf).orElse(other));
        view.withHelp(version.map(found ->
                        context.text("form.version.help", found.validity().describe()))
                .orElse(context.text("form.version.inForce.help")));
        view.setProblem(model.problem(FormViewModel.TARIFF).map(context::text));
    }

    private static DropDownOption optionOf(TariffVersion version) {
        return new DropDownOption(Optional.of(Value.of(version.id())), version.name());
    }
}
