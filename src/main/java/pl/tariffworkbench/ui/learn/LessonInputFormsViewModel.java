package pl.tariffworkbench.ui.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonEditableFields;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.state.Workbench;

/** The view-models of the forms in which a trainer edits a lesson's inputs. */
final class LessonInputFormsViewModel {

    /** A form, with the items and fields that it changes. */
    record Form(LessonEditableFields inputs, FormViewModel model) {}

    private final ObjectProperty<List<Form>> forms = new SimpleObjectProperty<>(List.of());
    private final BiConsumer<LessonEditableFields, Item> whenEdited;

    LessonInputFormsViewModel(BiConsumer<LessonEditableFields, Item> whenEdited) {
        this.whenEdited = whenEdited;
    }

    ObservableValue<List<Form>> all() {
        return forms;
    }

    void clear() {
        forms.set(List.of());
    }

    /** The lesson's own forms or, if it has none, one with every field of the item in view. */
    void show(Lesson lesson, List<Item> items, Item inView, Workbench workbench) {
        List<LessonEditableFields> wanted =
                lesson.inputs().isEmpty() ? List.of(allFieldsOf(inView, workbench.calculator())) : lesson.inputs();
        if (!wanted.equals(forms.get().stream().map(Form::inputs).toList())) {
            forms.set(wanted.stream()
                    .map(inputs -> formFor(inputs, items, workbench))
                    .toList());
        }
        for (Form form : forms.get()) {
            form.model().show(form.inputs().firstIn(items));
            form.model().compareWith(Optional.of(form.inputs().firstIn(lesson.items())));
        }
    }

    /** Puts each refusal beside its field. */
    void showOutcomes(List<Settlement> settlements) {
        for (Form form : forms.get()) {
            String shownItem = form.inputs().items().get(0);
            settlements.stream()
                    .filter(settlement -> settlement.item().id().equals(shownItem))
                    .forEach(settlement -> form.model().showOutcome(settlement.outcome()));
        }
    }

    private Form formFor(LessonEditableFields inputs, List<Item> items, Workbench workbench) {
        FormViewModel model = new FormViewModel(
                workbench, inputs.firstIn(items), (topic, edited) -> whenEdited.accept(inputs, edited));
        model.restrictTo(inputs.fields());
        return new Form(inputs, model);
    }

    private static LessonEditableFields allFieldsOf(Item item, Calculator calculator) {
        List<Field<?>> fields = calculator
                .rules()
                .find(item.rule())
                .map(rule ->
                        calculator.readingVersion(item).map(rule::fieldsUnder).orElseGet(rule::fields))
                .orElse(List.of());
        return new LessonEditableFields(
                List.of(item.id()), fields.stream().map(Field::name).toList());
    }
}
