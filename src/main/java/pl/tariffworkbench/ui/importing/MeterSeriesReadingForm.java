package pl.tariffworkbench.ui.importing;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.ImportQuestion.Answer;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesQuestionWithAnswer;
import pl.tariffworkbench.io.series.SeriesQuestions;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.ValueColumnChoice;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The form that sets how a meter file is read: its columns, its filters, and the answers to its questions. */
final class MeterSeriesReadingForm extends VBox {

    private final MeterSeriesImportViewModel model;
    private final ViewContext context;
    private final Label recalled = withId("series-recalled", hint(""));
    private final ImportQuestionDropDown<FileColumnChoice> date;
    private final ImportQuestionDropDown<FileColumnChoice> hour;
    private final ImportQuestionDropDown<FileColumnChoice> end;
    private final ImportQuestionDropDown<FileColumnChoice> value;
    private final MenuButton newFilter;
    private final MeterSeriesFiltersForm filters;
    private final NumberAndDateFormatFields formats;
    private final Map<ImportQuestion<?>, ImportQuestionDropDown<Answer>> questions = new LinkedHashMap<>();

    MeterSeriesReadingForm(MeterSeriesImportViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;

        date = columnField("date", SeriesColumns::withDate);
        hour = columnField("hour", SeriesColumns::withHour);
        end = columnField("end", SeriesColumns::withEnd);
        value = columnField("value", SeriesColumns::withValue);
        newFilter = withId("series-filter", new MenuButton(context.text("import.choose")));
        newFilter.setMinWidth(0);
        newFilter.setPrefWidth(0);
        newFilter.setMaxWidth(Double.MAX_VALUE);
        filters = new MeterSeriesFiltersForm(model, context);
        formats = new NumberAndDateFormatFields(model::answer, context);
        SeriesQuestions.ALL.forEach(question -> questions.put(question, questionField(question)));

        // The fields that may hold a question come first, so that none is out of sight.
        Node title = new VBox(2, ImportViewParts.title(model.source()), recalled);
        getChildren().addAll(title, ImportQuestionDropDown.ofSheets(model.source(), context), value, filters, formats);
        getChildren().addAll(questions.values());
        LabelledControl filter = new LabelledControl(context.text("series.field.filter"), newFilter);
        getChildren().addAll(pair(date, hour), pair(end, filter));
    }

    void show(SeriesImportState series) {
        SeriesTable table = series.table();
        SeriesColumns columns = series.columns();
        showText(recalled, model.isRecalled() ? context.text("series.recalled") : "");
        showValue(series);
        filters.show(series);
        formats.show(series.ambiguities(), model.answers());
        // A question is hidden while its answer makes no difference.
        List<SeriesQuestionWithAnswer<?>> asked = series.questions();
        questions.forEach((question, field) -> setShown(
                field, asked.stream().anyMatch(state -> state.question().equals(question))));
        asked.forEach(this::show);

        date.show(FileColumnChoice.all(table), FileColumnChoice.of(table, columns.date()));
        hour.show(FileColumnChoice.allOrNone(table), FileColumnChoice.of(table, columns.hour()));
        end.show(FileColumnChoice.allOrNone(table), FileColumnChoice.of(table, columns.end()));
        List<MenuItem> unfiltered = FileColumnChoice.all(table).stream()
                .filter(column ->
                        !series.filterChoices().containsKey(column.index()) && !columns.isTime(column.index()))
                .map(this::filterItem)
                .toList();
        newFilter.getItems().setAll(unfiltered);
    }

    private MenuItem filterItem(FileColumnChoice column) {
        MenuItem item = new MenuItem(context.text(column.label()));
        // An underscore in a heading is no mnemonic.
        item.setMnemonicParsing(false);
        item.setOnAction(event -> model.filterBy(column.index()));
        return item;
    }

    private void showValue(SeriesImportState series) {
        SeriesTable table = series.table();
        ValueColumnChoice found = series.valueColumn();
        List<FileColumnChoice> choices = new ArrayList<>(FileColumnChoice.all(table));
        if (!found.summable().isEmpty()) {
            choices.add(new FileColumnChoice(
                    SeriesColumns.SUM,
                    Message.of("series.sumOfColumns", found.summable().size())));
        }

        if (found.isOpen()) {
            value.show(choices, null, "", context.text(found.question(table)));
        } else {
            boolean summed = series.valueColumns().size() > 1;
            value.show(choices, summed ? Lists.last(choices) : choices.get(found.column()));
        }
    }

    private void show(SeriesQuestionWithAnswer<?> state) {
        ImportQuestionDropDown<Answer> field = requireNonNull(questions.get(state.question()));

        field.show(
                state.offered(),
                state.answer().orElse(null),
                state.source() == SeriesQuestionWithAnswer.Source.LAST_TIME ? context.text("series.asLastTime") : "",
                state.isOpen() ? context.text(state.question().wording()) : "");
    }

    private ImportQuestionDropDown<Answer> questionField(ImportQuestion<?> question) {
        Message caption = Message.of("series.field." + question.code());
        ImportQuestionDropDown<Answer> field = new ImportQuestionDropDown<>(
                "series-" + question.code(), caption, Answer::label, model::answer, context);
        setShown(field, false);
        return field;
    }

    private ImportQuestionDropDown<FileColumnChoice> columnField(
            String name, BiFunction<SeriesColumns, Integer, SeriesColumns> with) {
        IntConsumer choose = column -> model.changeColumns(now -> with.apply(now, column));
        return ImportQuestionDropDown.ofColumns("series-" + name, Message.of("series.field." + name), choose, context);
    }
}
