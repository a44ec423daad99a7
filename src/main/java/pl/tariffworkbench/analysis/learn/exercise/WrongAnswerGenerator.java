package pl.tariffworkbench.analysis.learn.exercise;

import static java.util.Objects.requireNonNull;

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
import pl.tariffworkbench.analysis.learn.WorkedExample;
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

/** Works out the answer that each known mistake would give. Of two that give the same, the likelier is kept. */
final class WrongAnswerGenerator {
    private static final Term GROSZ_IN_ZLOTY = Term.constant(100);
    private static final long HOURS_IN_THIRTY_DAYS = 30 * 24;

    private final ExerciseQuestion question;
    private final WorkedExample example;
    private final Value correct;
    private final Calculator calculator;
    private final List<ExplainedWrongAnswer> found = new ArrayList<>();

    WrongAnswerGenerator(ExerciseQuestion question, WorkedExample example, Value correct, Calculator calculator) {
        this.question = question;
        this.example = example;
        this.correct = correct;
        this.calculator = calculator;
    }

    List<ExplainedWrongAnswer> all() {
        clockChanges();
        question.misreadings().forEach(this::misreading);
        question.swaps().forEach(this::swap);
        if (question.answerSpec().kind() == ExerciseAnswerSpec.Kind.MONEY) {
            factorsLeftOut();
            thirtyDayMonths();
            groszForZloty();
            linesLeftOut();
            Money net = example.outcome().net();
            add(
                    Value.of(net.plus(net.percent(Vat.STANDARD.percent()))),
                    Message.of("exercise.mistake.gross", Vat.STANDARD.percent()),
                    false);
            example.figures().forEach(this::neighbouringCells);
        }
        return List.copyOf(found);
    }

    private void misreading(ExerciseQuestion.Misreading misreading) {
        WorkedExample.of(calculator.settle(question.item(misreading.inputs())), example.name(), calculator)
                .flatMap(other -> question.answerSpec().answer(other, TermSubstitution.NONE))
                .ifPresent(answer -> add(answer, misreading.diagnosis(), true));
    }

    private void swap(ExerciseQuestion.Swap swap) {
        Term.Symbolic symbol = example.symbol(swap.symbol()).orElseThrow();
        add(
                TermSubstitution.of(symbol, swap.instead().apply(symbol)),
                Message.of(swap.diagnosisKey(), symbol.quantity()),
                true);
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
                DayRange days = example.tariff().calendar().gasDaysOf(time);
                Message diagnosis = Message.of(
                        days.wholeMonths() == 1 ? "exercise.mistake.monthHours" : "exercise.mistake.clockHours",
                        byTheClock,
                        time.hours(),
                        days);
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
            DayRange days = example.tariff().calendar().gasDaysOf(time);
            if (days.wholeMonths() == 1) {
                add(
                        TermSubstitution.of(facts, Term.constant(HOURS_IN_THIRTY_DAYS)),
                        Message.of("exercise.mistake.thirtyDays", HOURS_IN_THIRTY_DAYS, time.hours(), days),
                        false);
            }
        });
    }

    /** The facts that count the hours served in a line, or those of its whole month. */
    private Map<HourRange, List<CalendarOrCountFact>> countsOfHours() {
        List<HourRange> times = example.outcome().lines().stream()
                .flatMap(line -> Stream.ofNullable(line.period()))
                .flatMap(days ->
                        Stream.of(servedIn(days), example.tariff().calendar().timeOf(DayRange.of(days.firstMonth()))))
                .toList();

        Map<HourRange, List<CalendarOrCountFact>> counts = new LinkedHashMap<>();
        for (CalendarOrCountFact fact : example.countsOfHours()) {
            times.stream()
                    .filter(time -> time.hours() == fact.number())
                    .findFirst()
                    .ifPresent(time -> counts.computeIfAbsent(time, first -> new ArrayList<>())
                            .add(fact));
        }
        return counts;
    }

    private HourRange servedIn(DayRange days) {
        HourRange whole = example.tariff().calendar().timeOf(days);
        Instant start = example.time().orElseThrow().start();
        return start.isAfter(whole.start()) ? new HourRange(start, whole.end()) : whole;
    }

    /** A figure with no unit multiplies or divides, so leaving it out is the same as using 1. */
    private void factorsLeftOut() {
        List<Figure> factors = example.figures().stream()
                .filter(figure -> figure.unit() == Unit.NONE)
                .toList();
        List<Figure> seasonal = example.seasonalCoefficients();
        if (!seasonal.isEmpty()) {
            List<Message> named =
                    seasonal.stream().map(WrongAnswerGenerator::equation).toList();
            add(TermSubstitution.of(seasonal, Term.ONE), Message.of("exercise.mistake.seasonal", named), true);
        }
        for (Figure factor : factors) {
            add(
                    TermSubstitution.of(factor, Term.ONE),
                    Message.of("exercise.mistake.factor", equation(factor), factor.meaning()),
                    !seasonal.contains(factor));
        }
    }

    private void groszForZloty() {
        example.figures().stream()
                .filter(figure -> figure.unit() == Unit.GROSZ_PER_KWH_CAPACITY_HOUR)
                .forEach(rate -> add(
                        TermSubstitution.of(rate, rate.times(GROSZ_IN_ZLOTY)),
                        Message.of("exercise.mistake.grosz", rate.quantity()),
                        true));
    }

    private void linesLeftOut() {
        List<Line> lines = example.outcome().lines();
        if (lines.size() < 2) {
            return;
        }
        Money net = example.outcome().net();
        for (Line line : lines) {
            Message name = Message.of("core.place.within", line.component(), requireNonNull(line.period()));
            Money amount = line.amount().abs();
            add(Value.of(net.minus(line.amount())), Message.of("exercise.mistake.lineLeftOut", name, amount), false);
            add(Value.of(line.amount()), Message.of("exercise.mistake.oneLine", name), false);
            if (line.amount().signum() < 0) {
                add(Value.of(line.amount().negate()), Message.of("exercise.mistake.oneLine", name), false);
                add(
                        Value.of(net.minus(line.amount()).minus(line.amount())),
                        Message.of("exercise.mistake.rebateAdded", amount),
                        true);
            }
        }
    }

    /** A figure taken from another row or another column of its table. */
    private void neighbouringCells(Figure used) {
        TariffCellAddress at = used.address();
        TariffTable table = used.version().table(at.table()).orElseThrow();
        Stream<TariffCellAddress> inColumn =
                table.rows().stream().map(row -> new TariffCellAddress(at.table(), row.id(), at.column()));
        Stream<TariffCellAddress> inRow =
                table.columns().stream().map(column -> new TariffCellAddress(at.table(), at.row(), column.id()));
        // The general table lists unrelated figures, and only those of one unit can be taken for each other.
        boolean general = at.table().equals(Figures.GENERAL);
        Stream.concat(inColumn, inRow)
                .forEach(address -> used.version()
                        .cell(address)
                        .filter(cell -> !general || (cell.unit() == used.unit() && cell.unit() != Unit.NONE))
                        .flatMap(TariffCell::number)
                        .ifPresent(number -> add(
                                TermSubstitution.of(used, new Term.Constant(number)),
                                Message.of(
                                        "exercise.mistake.otherCell",
                                        number,
                                        used.version().describe(address),
                                        equation(used),
                                        used.meaning()),
                                false)));
    }

    private static Message equation(Figure figure) {
        return Message.of("exercise.equation", figure.symbol(), figure.quantity());
    }

    private void add(TermSubstitution substitution, Message diagnosis, boolean typical) {
        question.answerSpec().answer(example, substitution).ifPresent(answer -> add(answer, diagnosis, typical));
    }

    private void add(Value answer, Message diagnosis, boolean typical) {
        if (!answer.sameAs(correct)
                && found.stream().noneMatch(known -> known.answer().sameAs(answer))) {
            found.add(new ExplainedWrongAnswer(answer, diagnosis, typical));
        }
    }
}
