package pl.tariffworkbench.analysis.learn.exercise;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Works out the answer that each known mistake would give. If two give the same, the likelier is kept. */
final class WrongAnswerGenerator {
    private static final Term GROSZ_IN_ZLOTY = Term.constant(100);
    private static final long HOURS_IN_THIRTY_DAYS = 30 * 24;

    private final UnsettledExercise exercise;
    private final SettledItemForTeaching example;
    private final GasCalendar calendar;
    private final Value correct;
    private final Calculator calculator;
    private final List<ExplainedWrongAnswer> found = new ArrayList<>();

    WrongAnswerGenerator(
            UnsettledExercise exercise, SettledItemForTeaching example, Value correct, Calculator calculator) {
        this.exercise = exercise;
        this.example = example;
        this.calendar = example.tariff().calendar();
        this.correct = correct;
        this.calculator = calculator;
    }

    List<ExplainedWrongAnswer> all() {
        clockChanges();
        exercise.wrongInputs().forEach(this::addWrongInputs);
        exercise.wrongTerms().forEach(this::addWrongTerm);
        if (exercise.answerSpec().kind() == ExerciseAnswerSpec.Kind.MONEY) {
            factorsLeftOut();
            thirtyDayMonths();
            groszForZloty();
            linesLeftOut();
            vatAdded();
            example.figures().forEach(this::neighbouringCells);
        }
        return List.copyOf(found);
    }

    private void addWrongInputs(UnsettledExercise.WrongInputs mistake) {
        SettledItemForTeaching.of(calculator.settle(mistake.item()), example.name(), calculator)
                .flatMap(other -> exercise.answerSpec().answer(other, TermSubstitution.NONE))
                .ifPresent(answer -> add(answer, mistake.diagnosis(), true));
    }

    private void addWrongTerm(UnsettledExercise.WrongTerm mistake) {
        Term.Symbolic symbol = mistake.term().in(example);
        Message diagnosis = Message.of(mistake.diagnosisKey(), symbol.quantity());
        add(TermSubstitution.of(symbol, mistake.instead().apply(symbol)), diagnosis, true);
    }

    /** The mistake of ignoring a clock change: each count by itself, and all of them together. */
    private void clockChanges() {
        TermSubstitution everywhere = TermSubstitution.NONE;
        Set<Message> diagnoses = new LinkedHashSet<>();
        for (Map.Entry<HourRange, List<CalendarOrCountFact>> count :
                countsOfHours().entrySet()) {
            HourRange time = count.getKey();
            long byTheClock = ChronoUnit.HOURS.between(
                    LocalDateTime.ofInstant(time.start(), GasCalendar.POLAND),
                    LocalDateTime.ofInstant(time.end(), GasCalendar.POLAND));
            if (byTheClock != time.hours()) {
                DayRange days = calendar.gasDaysOf(time);
                String key = days.wholeMonths() == 1 ? "exercise.mistake.monthHours" : "exercise.mistake.clockHours";
                Message diagnosis = Message.of(key, byTheClock, time.hours(), days);
                TermSubstitution here = TermSubstitution.of(count.getValue(), Term.constant(byTheClock));
                add(here, diagnosis, true);
                everywhere = everywhere.and(here);
                diagnoses.add(diagnosis);
            }
        }
        Optional<Message> together =
                diagnoses.stream().reduce((first, second) -> Message.of("exercise.mistake.both", first, second));
        if (together.isPresent()) {
            add(everywhere, together.get(), true);
        }
    }

    private void thirtyDayMonths() {
        countsOfHours().forEach((time, facts) -> {
            DayRange days = calendar.gasDaysOf(time);
            if (days.wholeMonths() == 1) {
                Message diagnosis = Message.of("exercise.mistake.thirtyDays", HOURS_IN_THIRTY_DAYS, time.hours(), days);
                add(TermSubstitution.of(facts, Term.constant(HOURS_IN_THIRTY_DAYS)), diagnosis, false);
            }
        });
    }

    /** The facts that count the hours served in a line, or those of its whole month. */
    private Map<HourRange, List<CalendarOrCountFact>> countsOfHours() {
        List<HourRange> times = example.outcome().lines().stream()
                .flatMap(line -> Stream.ofNullable(line.period()))
                .flatMap(days -> Stream.of(servedIn(days), calendar.timeOf(DayRange.of(days.firstMonth()))))
                .toList();

        Map<HourRange, List<CalendarOrCountFact>> counts = new LinkedHashMap<>();
        for (CalendarOrCountFact fact : example.countsOf(Unit.HOUR)) {
            times.stream()
                    .filter(time -> time.hours() == fact.number())
                    .findFirst()
                    .ifPresent(time -> counts.computeIfAbsent(time, first -> new ArrayList<>())
                            .add(fact));
        }
        return counts;
    }

    private HourRange servedIn(DayRange days) {
        HourRange whole = calendar.timeOf(days);
        Instant start = example.time().orElseThrow().start();
        return start.isAfter(whole.start()) ? new HourRange(start, whole.end()) : whole;
    }

    /** A figure with no unit multiplies or divides, so leaving it out is the same as using 1. */
    private void factorsLeftOut() {

        List<Figure> seasonal = example.seasonalCoefficients();
        if (!seasonal.isEmpty()) {
            List<Message> named =
                    seasonal.stream().map(WrongAnswerGenerator::equation).toList();
            add(TermSubstitution.of(seasonal, Term.ONE), Message.of("exercise.mistake.seasonal", named), true);
        }
        for (Figure factor : figuresIn(Unit.NONE)) {
            Message diagnosis = Message.of("exercise.mistake.factor", equation(factor), factor.meaning());
            add(TermSubstitution.of(factor, Term.ONE), diagnosis, !seasonal.contains(factor));
        }
    }

    private void groszForZloty() {
        for (Figure rate : figuresIn(Unit.GROSZ_PER_KWH_CAPACITY_HOUR)) {
            Message diagnosis = Message.of("exercise.mistake.grosz", rate.quantity());
            add(TermSubstitution.of(rate, rate.times(GROSZ_IN_ZLOTY)), diagnosis, true);
        }
    }

    private List<Figure> figuresIn(Unit unit) {
        return example.figures().stream()
                .filter(figure -> figure.unit() == unit)
                .toList();
    }

    private void linesLeftOut() {
        List<Line> lines = example.outcome().lines();
        if (lines.size() < 2) {
            return;
        }
        Money net = example.outcome().net();
        for (Line line : lines) {
            Message name = Message.of("core.place.within", line.component(), requireNonNull(line.period()));
            Money amount = line.amount();
            Money rest = net.minus(amount);
            add(Value.of(rest), Message.of("exercise.mistake.lineLeftOut", name, amount.abs()), false);
            add(Value.of(amount), Message.of("exercise.mistake.oneLine", name), false);
            if (amount.signum() < 0) {
                add(Value.of(amount.abs()), Message.of("exercise.mistake.oneLine", name), false);
                add(Value.of(rest.plus(amount.abs())), Message.of("exercise.mistake.rebateAdded", amount.abs()), true);
            }
        }
    }

    private void vatAdded() {
        Money net = example.outcome().net();
        BigDecimal percent = Vat.STANDARD.percent();
        add(Value.of(net.plus(net.percent(percent))), Message.of("exercise.mistake.gross", percent), false);
    }

    /** The mistake of reading a figure from another row or another column of its table. */
    private void neighbouringCells(Figure used) {
        TariffCellAddress at = used.address();
        TariffTable table = used.version().table(at.table()).orElseThrow();
        table.rows().forEach(row -> otherCell(used, new TariffCellAddress(at.table(), row.id(), at.column())));
        table.columns().forEach(column -> otherCell(used, new TariffCellAddress(at.table(), at.row(), column.id())));
    }

    private void otherCell(Figure used, TariffCellAddress address) {
        // The general table lists unrelated figures, and only those of one unit can be taken for each other.
        boolean general = address.table().equals(Figures.GENERAL);
        Optional<BigDecimal> other = used.version()
                .cell(address)
                .filter(cell -> !general || (cell.unit() == used.unit() && cell.unit() != Unit.NONE))
                .flatMap(TariffCell::number);
        other.ifPresent(number -> {
            Message place = used.version().describe(address);
            Message diagnosis = Message.of("exercise.mistake.otherCell", number, place, equation(used), used.meaning());
            add(TermSubstitution.of(used, new Term.Constant(number)), diagnosis, false);
        });
    }

    private static Message equation(Figure figure) {
        return Message.of("exercise.equation", figure.symbol(), figure.quantity());
    }

    private void add(TermSubstitution substitution, Message diagnosis, boolean typical) {
        exercise.answerSpec().answer(example, substitution).ifPresent(answer -> add(answer, diagnosis, typical));
    }

    private void add(Value answer, Message diagnosis, boolean typical) {
        if (!answer.sameAs(correct)
                && found.stream().noneMatch(known -> known.answer().sameAs(answer))) {
            found.add(new ExplainedWrongAnswer(answer, diagnosis, typical));
        }
    }
}
