package pl.tariffworkbench.analysis.learn;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.Terms;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;

/** A settled item, with what stories, pictures and exercises ask about it. */
public record WorkedExample(Item item, Phrase name, Rule rule, Outcome.Settled outcome, InputsByName given) {

    /** Empty if the item was refused. */
    public static Optional<WorkedExample> of(Settlement settlement, Phrase name, RuleBook rules) {
        if (!(settlement.outcome() instanceof Outcome.Settled settled)) {
            return Optional.empty();
        }
        Item item = settlement.item();
        Rule rule = rules.find(item.rule()).orElseThrow();
        Inputs inputs = Inputs.of(item.inputs(), settled.versions().get(0), notice -> {});
        return Optional.of(new WorkedExample(item, name, rule, settled, new InputsByName(inputs, rule.fields())));
    }

    public Figures tariff() {
        return given.inputs().tariff();
    }

    public Optional<DayRange> days() {
        return rule.days(given.inputs());
    }

    /** The real hours of the service. One that has a {@code start} begins then, and not with its gas day. */
    public Optional<HourRange> time() {
        return days().map(tariff().calendar()::timeOf)
                .map(whole -> new HourRange(
                        given.moment("start").map(ZonedDateTime::toInstant).orElse(whole.start()), whole.end()));
    }

    /** The working volume of a storage booking in packages. */
    public Optional<Quantity> packedVolume() {
        return packageSize()
                .map(size -> new Quantity(
                        size.times(given.inputs().get(BookingFields.PACKAGES)).value(), size.unit()));
    }

    /** Empty unless the item is a storage booking in packages. */
    public Optional<Figure> packageSize() {
        StorageTariff storage = new StorageTariff(tariff());
        return given.number(BookingFields.PACKAGES.name())
                .flatMap(packages -> storage.packageContent(
                        storage.group(given.inputs().get(BookingFields.GROUP)), Component.VOLUME));
    }

    /** The workings of the lines, then of the findings. */
    public List<Step> workings() {
        return Stream.concat(
                        outcome.lines().stream().map(Line::working),
                        outcome.findings().stream().flatMap(finding -> Stream.ofNullable(finding.working())))
                .toList();
    }

    /** Every symbol of every working, in the order of working, once each. */
    public Stream<Term.Symbolic> symbols() {
        return workings().stream()
                .flatMap(working -> Terms.symbolsIn(working).stream())
                .distinct();
    }

    public Optional<Term.Symbolic> symbol(String symbol) {
        return symbols().filter(term -> term.symbol().equals(symbol)).findFirst();
    }

    public List<Figure> figures() {
        return symbols()
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .toList();
    }
}
