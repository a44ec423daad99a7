package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.series.item.SeriesItemFiller;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.importing.MeterSeriesImportViewModel.Destination;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The form that chooses the item and the period that a series fills, and previews the filled item's result. */
final class MeterSeriesTargetForm extends VBox {

    private final MeterSeriesImportViewModel model;
    private final ViewContext context;
    private final ImportQuestionDropDown<Destination> destination;
    private final ImportQuestionDropDown<DayRange> period;
    private final VBox sourceFields = new VBox(GAP);
    private final Map<Field<?>, ImportQuestionDropDown<FileColumnChoice>> sources = new LinkedHashMap<>();
    private final LabelledControl calorific;
    private final CaptionedAmount net = new CaptionedAmount("series-net", Styles.TITLE_3);
    private final VBox remarks = withId("series-remarks", new VBox(GAP / 2.0));

    MeterSeriesTargetForm(MeterSeriesImportViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        destination = new ImportQuestionDropDown<>(
                "series-destination",
                Message.of("series.field.destination"),
                Destination::label,
                model::chooseDestination,
                context);
        period = new ImportQuestionDropDown<>(
                "series-period",
                Message.of("series.field.period"),
                days -> BilingualText.verbatim(context.texts().dates().range(days)),
                model::choosePeriod,
                context);
        calorific = LabelledControl.number(
                "series-calorific",
                context.text("series.field.calorific"),
                Unit.KWH_PER_M3,
                model.calorific(),
                context);
        getChildren().addAll(destination, period, calorific, net, remarks, sourceFields);
    }

    void show(SeriesFilledItemPreview preview) {
        SeriesItemFiller filler = preview.filler();
        String help = context.text(filler.target().input().shape().description());
        destination.show(model.destinations(), model.destination(), help, "");
        period.show(preview.periods(), preview.period().orElse(null));
        setShown(calorific, filler.needsCalorific());
        showSources(filler);

        remarks.getChildren().clear();
        setShown(net, false);
        preview.filled().problem().ifPresent(problem -> warn(context.text(problem)));
        preview.outcome().ifPresent(this::show);
        preview.filled().found().ifPresent(filled -> {
            filled.warnings().forEach(warning -> warn(context.text(warning)));
            if (model.destination().isNew()) {
                remarks.getChildren().add(hint(context.text("series.fromExample")));
            }
        });
    }

    private void show(Outcome outcome) {
        if (outcome instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            warn(context.text("series.willBeRefused", context.texts().cited(refusal.message(), refusal.clause())));
        } else if (outcome.lines().isEmpty() && !outcome.findings().isEmpty()) {
            outcome.findings().stream()
                    .limit(2)
                    .forEach(finding -> remarks.getChildren()
                            .add(paragraph(context.text("core.place.problem", finding.label(), finding.answer()))));
        } else {
            net.show(context.text("report.itemNet"), context.texts().money(outcome.net()));
            setShown(net, true);
        }
    }

    private void showSources(SeriesItemFiller filler) {
        List<Field<?>> numbers = filler.target().numbers();
        List<Field<?>> shown = numbers.size() > 1 ? numbers : List.of();
        if (!shown.equals(List.copyOf(sources.keySet()))) {
            sources.clear();
            shown.forEach(number -> sources.put(number, sourceField(number)));
            sourceFields.getChildren().setAll(sources.values());
        }
        SeriesTable table = filler.series().table();
        sources.forEach((number, field) -> field.show(
                FileColumnChoice.allOrNone(table),
                FileColumnChoice.of(table, filler.sources().getOrDefault(number.name(), SeriesColumns.NONE))));
    }

    private ImportQuestionDropDown<FileColumnChoice> sourceField(Field<?> number) {
        Message caption = Message.of("series.field.source", number.label());
        return ImportQuestionDropDown.ofColumns(
                "series-source-" + number.name(),
                caption,
                column -> model.chooseSource(number.name(), column),
                context);
    }

    private void warn(String text) {
        remarks.getChildren().add(paragraph(text, "import-warning"));
    }
}
