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
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.controls.ChoiceCards;
import pl.tariffworkbench.ui.controls.DayTextField;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.quote.WizardAnswers.Period;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 3: the kind of contract, with its start and its length in years, months, weeks or days. */
final class QuoteContractPeriodPage extends VBox {

    /** The drop-downs list this many years before and after the chosen one. */
    private static final int YEARS_AROUND = 15;

    private final WizardAnswersViewModel model;
    private final Texts texts;

    private final DropDown<LocalDate> storageYear;
    private final DropDown<Month> month;
    private final DropDown<Integer> year;
    private final DayTextField day;
    private final DropDown<Length> length;

    private final LabelledControl storageYearField;
    private final LabelledControl monthField;
    private final LabelledControl dayField;
    private final LabelledControl lengthField;
    private final Label summary = withId("period-summary", paragraph("", "callout"));

    private record Length(BookingPeriodUnit unit, int count) {
        Message label() {
            return Message.of("quote.count." + unit.code(), count);
        }
    }

    QuoteContractPeriodPage(WizardAnswersViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        getStyleClass().add("form");

        storageYear =
                picker("storage-year", start -> start.getYear() + "/" + (start.getYear() + 1), model::chooseStart);
        Locale locale = texts.language().locale();
        month = picker(
                "month",
                chosen -> chosen.getDisplayName(TextStyle.FULL_STANDALONE, locale),
                chosen -> moveStart(start -> start.with(chosen)));
        year = picker("year", String::valueOf, chosen -> moveStart(start -> start.withYear(chosen)));
        year.setAccessibleText(texts.get("quote.period.year"));
        day = withId("day", new DayTextField(texts, this::dayTyped));
        length = picker("length", chosen -> texts.of(chosen.label()), chosen -> model.chooseCount(chosen.count()));

        storageYearField = new LabelledControl(texts.get("quote.period.storageYear"), storageYear);
        monthField = new LabelledControl(texts.get("quote.period.month"), month, row(month, year));
        dayField = new LabelledControl(texts.get("core.field.from"), day);
        lengthField = new LabelledControl(texts.get("quote.period.length"), length);

        HBox period = styled(new HBox(storageYearField, monthField, dayField, lengthField), "period-fields");
        Node terms = new ChoiceCards<>(model.cardsFor(WizardChoiceCardBuilder::terms), 3, model::chooseUnit, context);
        getChildren().addAll(terms, period, summary);
        context.watchPresent(model.booking(), this::show);
    }

    private void show(NearestAllowedBooking booking) {
        Period period = booking.period();
        BookingPeriodUnit unit = period.unit();
        LocalDate start = period.start();
        List<Integer> years = IntStream.rangeClosed(start.getYear() - YEARS_AROUND, start.getYear() + YEARS_AROUND)
                .filter(InputSanityLimits::allowYear)
                .boxed()
                .toList();
        int longest = new WizardChoiceCardBuilder(booking).longest(unit);

        storageYear.show(years.stream().map(start::withYear).toList(), start);
        month.show(List.of(Month.values()), start.getMonth());
        year.show(years, start.getYear());
        day.show(start);
        dayField.setProblem(Optional.empty());
        List<Length> lengths = IntStream.rangeClosed(1, longest)
                .mapToObj(count -> new Length(unit, count))
                .toList();
        length.show(lengths, new Length(unit, period.count()));

        setShown(storageYearField, unit == BookingPeriodUnit.STORAGE_YEARS);
        setShown(monthField, unit == BookingPeriodUnit.MONTHS || unit == BookingPeriodUnit.TWELVE_MONTHS);
        setShown(dayField, unit == BookingPeriodUnit.WEEKS || unit == BookingPeriodUnit.DAYS);
        setShown(lengthField, longest > 1);

        GasCalendar calendar = booking.tariff().figures().calendar();
        DayRange days = period.days();
        summary.setText(texts.get(
                "quote.period.summary",
                calendar.startOf(days.from()),
                calendar.startOf(days.to().plusDays(1)),
                days.length(),
                calendar.hoursIn(days)));
    }

    private static <T> DropDown<T> picker(String id, Function<T, String> toText, Consumer<T> whenChosen) {
        return withId(id, new DropDown<>(toText, whenChosen));
    }

    private void moveStart(UnaryOperator<LocalDate> change) {
        Optional<LocalDate> start =
                model.booking().getValue().map(booking -> booking.period().start());
        start.map(change).ifPresent(model::chooseStart);
    }

    private void dayTyped(Parsed<LocalDate> typed) {
        dayField.setProblem(typed.problem().map(texts::of));
        typed.found().ifPresent(model::chooseStart);
    }
}
