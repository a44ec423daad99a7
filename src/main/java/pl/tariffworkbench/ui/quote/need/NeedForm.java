package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.NeedFields;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.controls.DayField;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The need itself: level, or month by month. */
final class NeedForm extends VBox {
    private final GridView grid;

    NeedForm(NeedFormViewModel model, ViewContext context) {
        super(Nodes.GAP);
        grid = Nodes.growing(new GridView(context.text("need.byMonth"), model.grid(), context));
        grid.setPrefHeight(0);
        getStyleClass().add("need-form");
        Node level = level(model.level(), context);
        Node monthly = monthly(model, context);
        getChildren()
                .addAll(
                        new Segments<>(
                                "need-shape-",
                                List.of(false, true),
                                byMonth -> context.text(byMonth ? "need.byMonth" : "need.level"),
                                model.byMonth(),
                                context),
                        level,
                        monthly);
        context.watch(model.byMonth(), byMonth -> {
            Nodes.setShown(level, !byMonth);
            Nodes.setShown(monthly, byMonth);
        });
    }

    /** So that the need can be typed or pasted at once. */
    void focusFigures() {
        if (grid.getParent().isVisible()) {
            grid.requestFocus();
        } else if (lookup("#need-volume") instanceof TextField volume) {
            volume.requestFocus();
            volume.selectAll();
        }
    }

    private static Node level(LevelNeed need, ViewContext context) {
        VBox fields = Nodes.column(Nodes.evenly(
                day(
                        "need-from",
                        ServicePeriod.FROM.label(),
                        need.from(),
                        need.from().map(Parsed::problem),
                        context),
                day("need-to", ServicePeriod.TO.label(), need.to(), need.problemWithEnd(), context)));
        for (Component kind : Capacities.KINDS) {
            Field<Input> field = NeedFields.of(kind);
            fields.getChildren()
                    .add(FormField.number(
                                    "need-" + kind.code(),
                                    context.text(field.label()),
                                    Capacities.unitOf(kind),
                                    need.entry(kind),
                                    context)
                            .withHelp(context.text(field.help())));
        }
        return fields;
    }

    private static FormField day(
            String id,
            Message label,
            ObjectProperty<Parsed<LocalDate>> day,
            ObservableValue<Optional<Message>> problem,
            ViewContext context) {
        DayField input = Nodes.withId(id, new DayField(context.texts(), day::set));
        day.get().found().ifPresent(input::show);
        FormField field = new FormField(context.text(label), input);
        context.watch(problem, found -> field.setProblem(found.map(context::text)));
        return field;
    }

    private Node monthly(NeedFormViewModel model, ViewContext context) {
        return Nodes.growing(new VBox(
                Nodes.GAP / 3.0,
                grid,
                Nodes.hint(context.text("need.byMonth.help")),
                new HBox(
                        Nodes.button(
                                "need-add-month",
                                context.text("need.addMonth"),
                                Feather.PLUS,
                                model.monthly()::addMonth,
                                Styles.FLAT,
                                Styles.SMALL),
                        Nodes.button(
                                "need-clear",
                                context.text("need.clear"),
                                Feather.X,
                                model.monthly()::clearAmounts,
                                Styles.FLAT,
                                Styles.SMALL))));
    }
}
