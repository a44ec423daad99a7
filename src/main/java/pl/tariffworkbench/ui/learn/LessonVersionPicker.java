package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The drop-down for the tariff version under which a lesson is taught. It is hidden if there is only one. */
final class LessonVersionPicker extends VBox {

    LessonVersionPicker(LessonVersionViewModel model, ViewContext context) {
        DropDown<TariffVersion> picker = withId(
                "lesson-version",
                new DropDown<>(version -> ExportVersionLabels.of(version, context.texts()), model::choose));

        LabelledControl field = new LabelledControl(context.text("learn.version"), fullWidth(picker));
        getStyleClass().add("lesson-version");
        getChildren().add(field);

        context.watch(model.state(), state -> setShown(this, state.isPresent()));
        context.watchPresent(model.state(), state -> {
            picker.show(state.offered(), state.chosen());
            String ownName = state.own().name();
            field.withHelp(state.isMoved() ? context.text("learn.version.moved", ownName) : "");
            field.setProblem(state.problem().map(context::text));
        });
    }
}
