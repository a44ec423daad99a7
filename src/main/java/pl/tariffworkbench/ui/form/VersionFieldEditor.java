package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Picks the tariff version, or the operator whose versions apply by date. Its control has the id {@code field-tariff}. */
final class VersionFieldEditor implements FieldEditor {

    private final FormViewModel model;
    private final FieldHelpPlacement helpPlace;
    private final ViewContext context;
    private final DropDown<VersionRequest> picker;
    private final LabelledControl view;

    VersionFieldEditor(FormViewModel model, FieldHelpPlacement helpPlace, ViewContext context) {
        this.helpPlace = helpPlace;
        this.model = model;
        this.context = context;
        picker = withId("field-tariff", new DropDown<>(this::labelOf, model::chooseVersions).wrapping());
        view = new LabelledControl(context.text("form.version"), picker);
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void refresh() {
        FormValues entered = model.entered();
        List<VersionRequest> options = new ArrayList<>();
        if (entered.canFollowDates()) {
            entered.operators().forEach(operator -> options.add(VersionRequest.ofOperator(operator.id())));
        }
        entered.versions().forEach(version -> options.add(VersionRequest.named(version.id())));

        VersionRequest request = model.item().versionRequest();
        Optional<TariffVersion> named = versionOf(request);
        picker.show(
                options,
                named.map(version -> VersionRequest.named(version.id())).orElse(request));
        String byDate = context.text("form.version.inForce.help");
        String help = named.map(version ->
                        context.text("form.version.help", version.validity().describe()))
                .orElse(byDate);
        String underField = helpPlace.place(view, context.text("form.version"), help);
        view.withHelp(named.isPresent() ? help : underField).withSpokenHelp(byDate);
        view.setProblem(model.problem(FormViewModel.TARIFF).map(context::text));
    }

    private String labelOf(VersionRequest request) {
        if (request.tariff() != null) {
            return versionOf(request)
                    .map(version ->
                            version.isDraft() ? context.text("version.draft.name", version.name()) : version.name())
                    .orElse(request.tariff());
        }
        return request.operator() == null
                ? context.text("form.version.inForce")
                : context.text("version.operator.byDate", VersionOperatorAndStatus.operatorName(request.operator()));
    }

    private Optional<TariffVersion> versionOf(VersionRequest request) {
        return Optional.ofNullable(request.tariff())
                .flatMap(id -> new TariffLibrary(model.entered().versions()).find(id));
    }
}
