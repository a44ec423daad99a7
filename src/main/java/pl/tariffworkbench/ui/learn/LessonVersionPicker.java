package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Chooses the tariff version under which a lesson is taught. It takes no room where there is only one. */
final class LessonVersionPicker extends VBox {

    LessonVersionPicker(LessonVersionViewModel model, ViewContext context) {
        Picker<TariffVersion> picker = withId(
                "lesson-version", new Picker<>(version -> VersionLabels.of(version, context.texts()), model::choose));
        picker.setMaxWidth(Double.MAX_VALUE);
        FormField field = new FormField(context.text("learn.version"), picker);
        getStyleClass().add("lesson-version");
        getChildren().add(field);

        context.watch(model.state(), state -> {
            setShown(this, state.isPresent());
            state.ifPresent(now -> {
                picker.show(
                        Stream.concat(Stream.of(now.own()), now.others().stream())
                                .toList(),
                        now.chosen());
                field.withHelp(
                        now.isMoved()
                                ? context.text("learn.version.moved", now.own().name())
                                : "");
                field.setProblem(now.problem().map(context::text));
            });
        });
    }
}
