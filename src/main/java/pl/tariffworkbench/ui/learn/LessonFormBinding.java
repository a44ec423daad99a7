package pl.tariffworkbench.ui.learn;

import pl.tariffworkbench.analysis.learn.LessonEditableFields;
import pl.tariffworkbench.ui.form.FormViewModel;

/** A form of a lesson, with the items and fields that it changes. */
record LessonFormBinding(LessonEditableFields inputs, FormViewModel model) {

    String itemId() {
        return inputs.items().get(0);
    }
}
