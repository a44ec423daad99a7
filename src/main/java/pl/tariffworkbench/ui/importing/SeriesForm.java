package pl.tariffworkbench.ui.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.series.DuplicateRowPolicy;
import pl.tariffworkbench.io.series.ImportSetting;
import pl.tariffworkbench.io.series.MeterClock;
import pl.tariffworkbench.io.series.MeteredSeries;
import pl.tariffworkbench.io.series.SeriesColumns;
import pl.tariffworkbench.io.series.SeriesLayout;
import pl.tariffworkbench.io.series.SeriesUnit;
import pl.tariffworkbench.io.series.TimestampMeaning;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** How the file is read: its columns, its unit and its clock. */
final class SeriesForm extends VBox {

    private final SeriesImportViewModel model;
    private final ViewContext context;
    private final Label recalled = Nodes.withId("series-recalled", Nodes.hint(""));
    private final ChoiceField<FileColumn> date;
    private final ChoiceField<FileColumn> hour;
    private final ChoiceField<FileColumn> value;
    private final ChoiceField<SeriesUnit> unit;
    private final ChoiceField<FileColumn> filter;
    private final ChoiceField<String> wanted;
    private final ChoiceField<Message> marking;
    private final ChoiceField<MeterClock> clock;
    private final ChoiceField<DuplicateRowPolicy> repeats;
    private final ConventionFields conventions;
    private final Map<Message, TimestampMeaning> markings = new LinkedHashMap<>();

    SeriesForm(SeriesImportViewModel model, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.context = context;

        date = columnField("date", column -> model.changeColumns(now -> now.withDate(column)));
        hour = columnField("hour", column -> model.changeColumns(now -> now.withHour(column)));
        value = columnField("value", column -> model.changeColumns(now -> now.withValue(column)));
        filter = columnField("filter", model::filterBy);
        wanted = field(
                "wanted", LocalText::verbatim, text -> model.changeColumns(now -> now.withFilter(now.filter(), text)));
        unit = field("unit", SeriesUnit::label, choice -> model.answer(now -> now.withUnit(choice)));
        marking = field("marking", label -> label, label -> model.answer(now -> now.withMarking(markings.get(label))));
        clock = field("clock", MeterClock::label, choice -> model.answer(now -> now.withClock(choice)));
        repeats = field("repeats", DuplicateRowPolicy::label, choice -> model.answer(now -> now.withRepeats(choice)));
        conventions = new ConventionFields(
                () -> model.answers().conventions(),
                answer -> model.answer(now -> now.withConventions(answer)),
                context);
        getChildren()
                .addAll(
                        new VBox(2, ImportWindow.title(model.source()), recalled),
                        ChoiceField.ofSheets(model.source(), context),
                        pair(date, hour),
                        pair(value, unit),
                        pair(filter, wanted),
                        conventions,
                        marking,
                        clock,
                        repeats);
    }

    void show(MeteredSeries series) {
        HeadedTable table = series.table();
        SeriesColumns columns = series.columns();
        Nodes.showText(recalled, model.isRecalled() ? context.text("series.recalled") : "");
        date.show(FileColumn.all(table), FileColumn.of(table, columns.date()));
        hour.show(FileColumn.allOrNone(table), FileColumn.of(table, columns.hour()));
        value.show(FileColumn.all(table), FileColumn.of(table, columns.value()));
        filter.show(FileColumn.allOrNone(table), FileColumn.of(table, columns.filter()));
        wanted.show(SeriesLayout.textsIn(table, columns.filter()), columns.wanted());
        wanted.setDisable(columns.filter() == SeriesColumns.NONE);
        unit.show(List.of(SeriesUnit.values()), series.unit());
        conventions.show(series.questions(), model.answers().conventions());
        clock.show(List.of(MeterClock.values()), series.clock());
        repeats.show(List.of(DuplicateRowPolicy.values()), series.repeats());

        markings.clear();
        series.possibleMarkings().forEach(choice -> markings.put(choice.label(series.step()), choice));
        marking.show(
                List.copyOf(markings.keySet()),
                new ImportSetting<>(
                        series.marking().value().label(series.step()),
                        series.marking().by()));
    }

    private ChoiceField<FileColumn> columnField(String name, IntConsumer whenChosen) {
        return field(name, FileColumn::label, column -> whenChosen.accept(column.index()));
    }

    private <T> ChoiceField<T> field(String name, Function<T, Phrase> label, Consumer<T> whenChosen) {
        return new ChoiceField<>(
                "series-" + name,
                context.text("series.field." + name),
                choice -> context.text(label.apply(choice)),
                whenChosen,
                context);
    }

    private static Node pair(Node left, Node right) {
        HBox pair = Nodes.evenly(left, right);
        pair.setSpacing(Nodes.GAP);
        return pair;
    }
}
