package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.value.InputLimits;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.controls.AnswerCards;
import pl.tariffworkbench.ui.controls.DayField;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 3: the kind of contract, and its period in that kind's own units. */
final class QuoteContractPeriodPage extends VBox {

    /** Lists of years reach this far each way from the chosen one. */
    private static final int YEARS_AROUND = 15;

    private final WizardBookingViewModel model;
    private final Texts texts;

    private final Picker<LocalDate> storageYear;
    private final Picker<Month> month;
    private final Picker<Integer> year;
    private final DayField day;
    private final Picker<Length> length;

    private final FormField storageYearField;
    private final FormField monthField;
    private final FormField dayField;
    private final FormField lengthField;
    private final Label summary = withId("period-summary", paragraph("", "callout"));

    private record Length(BookingPeriodUnit unit, int count) {}

    QuoteContractPeriodPage(WizardBookingViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        getStyleClass().add("form");

        storageYear = withId(
                "storage-year",
                new Picker<>(start -> start.getYear() + "/" + (start.getYear() + 1), model::chooseStart));
        month = withId(
                "month",
                new Picker<>(
                        chosen -> chosen.getDisplayName(
                                TextStyle.FULL_STANDALONE, texts.language().locale()),
                        chosen -> moveStart(start -> start.with(chosen))));
        year = withId("year", new Picker<>(String::valueOf, chosen -> moveStart(start -> start.withYear(chosen))));
        year.setAccessibleText(texts.get("quote.period.year"));
        day = withId("day", new DayField(texts, this::dayTyped));
        length = withId(
                "length",
                new Picker<>(
                        chosen -> texts.get("quote.count." + chosen.unit().code(), chosen.count()),
                        chosen -> model.chooseCount(chosen.count())));

        storageYearField = new FormField(texts.get("quote.period.storageYear"), storageYear);
        monthField = new FormField(texts.get("quote.period.month"), month, row(month, year));
        dayField = new FormField(texts.get("core.field.from"), day);
        lengthField = new FormField(texts.get("quote.period.length"), length);

        HBox period = styled(new HBox(storageYearField, monthField, dayField, lengthField), "period-fields");
        getChildren()
                .addAll(
                        new AnswerCards<>(model.offers(WizardAnswerOptions::terms), 3, model::chooseUnit, context),
                        period,
                        summary);
        context.watch(model.draft(), draft -> draft.ifPresent(this::show));
    }

    private void show(BookingDraft draft) {
        WizardAnswers.Period period = draft.period();
        BookingPeriodUnit unit = period.unit();
        LocalDate start = period.start();
        List<Integer> years = IntStream.rangeClosed(start.getYear() - YEARS_AROUND, start.getYear() + YEARS_AROUND)
                .filter(InputLimits::allowYear)
                .boxed()
                .toList();
        int longest = new WizardAnswerOptions(draft).longestPeriod();

        storageYear.show(years.stream().map(start::withYear).toList(), start);
        month.show(List.of(Month.values()), start.getMonth());
        year.show(years, start.getYear());
        day.show(start);
        dayField.setProblem(Optional.empty());
        length.show(
                IntStream.rangeClosed(1, longest)
                        .mapToObj(count -> new Length(unit, count))
                        .toList(),
                new Length(unit, period.count()));

        setShown(storageYearField, unit == BookingPeriodUnit.STORAGE_YEARS);
        setShown(monthField, unit == BookingPeriodUnit.MONTHS || unit == BookingPeriodUnit.TWELVE_MONTHS);
        setShown(dayField, unit == BookingPeriodUnit.WEEKS || unit == BookingPeriodUnit.DAYS);
        setShown(lengthField, longest > 1);

        GasCalendar calendar = draft.tariff().figures().calendar();
        DayRange days = period.days();
        summary.setText(texts.get(
                "quote.period.summary",
                calendar.startOf(days.from()),
                calendar.startOf(days.to().plusDays(1)),
                days.length(),
                calendar.hoursIn(days)));
    }

    private void moveStart(UnaryOperator<LocalDate> change) {
        model.draft()
                .getValue()
                .ifPresent(
                        draft -> model.chooseStart(change.apply(draft.period().start())));
    }

    private void dayTyped(Parsed<LocalDate> typed) {
        dayField.setProblem(typed.problem().map(texts::of));
        typed.found().ifPresent(model::chooseStart);
    }
}
