package pl.tariffworkbench.analysis.learn;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * Moves a lesson to another version of its tariff, such as the trainer's current one. Its dates shift into the
 * version's validity, and its inputs are fitted to what the version offers.
 */
public final class LessonUnderVersion {

    /** Enough for every group of a tariff in each of its areas. */
    private static final int MOST_CANDIDATES = 500;

    private static final int MONTHS_IN_YEAR = 12;

    private final TariffVersion source;
    private final TariffVersion target;
    private final Calculator calculator;
    private final int months;

    private LessonUnderVersion(TariffVersion source, TariffVersion target, Calculator calculator, int months) {
        this.source = source;
        this.target = target;
        this.calculator = calculator;
        this.months = months;
    }

    /** The version that the lesson was written for. Empty if its items are under several, as when it compares them. */
    public static Optional<TariffVersion> ownVersion(Lesson lesson, Calculator calculator) {
        Calculator own = lesson.calculatorOver(calculator);
        List<Optional<TariffVersion>> versions =
                lesson.items().stream().map(own::readingVersion).distinct().toList();
        return versions.size() == 1 ? versions.get(0) : Optional.empty();
    }

    /** The other versions of the lesson's family. Nothing is settled, so one of them may yet refuse it. */
    public static List<TariffVersion> versionsFor(Lesson lesson, Calculator calculator) {
        return ownVersion(lesson, calculator).stream()
                .flatMap(own -> calculator.library().of(own.family()).stream()
                        .filter(version -> !version.id().equals(own.id())))
                .toList();
    }

    /**
     * The lesson under one of {@link #versionsFor}, without any variants that the version refuses. It no longer carries
     * versions of its own.
     *
     * @param today gives the year under a version that has no dates
     * @throws RefusalException if the version refuses one of the lesson's items
     */
    public static Lesson of(Lesson lesson, TariffVersion target, Calculator calculator, LocalDate today) {
        TariffVersion source = ownVersion(lesson, calculator).orElseThrow();
        Optional<LocalDate> firstDay = firstDay(lesson, source, lesson.calculatorOver(calculator));
        LocalDate validFrom = Objects.requireNonNullElse(target.validity().from(), today.withDayOfYear(1));

        // Whole years keep the lesson's season, but may take its last days past the end of the version.
        int months = firstDay.map(day -> monthsUntil(day, validFrom)).orElse(0);
        int wholeYears = -Math.floorDiv(-months, MONTHS_IN_YEAR) * MONTHS_IN_YEAR;
        return RefusalException.attempt(
                        () -> new LessonUnderVersion(source, target, calculator, wholeYears).move(lesson))
                .orElseGet(() -> new LessonUnderVersion(source, target, calculator, months).move(lesson));
    }

    private static Optional<LocalDate> firstDay(Lesson lesson, TariffVersion source, Calculator calculator) {
        return lesson.items().stream()
                .flatMap(item -> VersionForForms.firstDay(ruleOf(item, calculator), item.inputs(), source).stream())
                .min(Comparator.naturalOrder());
    }

    /** The fewest whole months that put a day on or after another. */
    private static int monthsUntil(LocalDate day, LocalDate earliest) {
        int months = (int) YearMonth.from(day).until(YearMonth.from(earliest), ChronoUnit.MONTHS);
        return day.plusMonths(months).isBefore(earliest) ? months + 1 : months;
    }

    private static Rule ruleOf(Item item, Calculator calculator) {
        return calculator.rules().find(item.rule()).orElseThrow(() -> refusalOf(item, calculator));
    }

    private static RefusalException refusalOf(Item item, Calculator calculator) {
        Outcome outcome = calculator.settle(item).outcome();
        Refusal refusal = outcome.whyRefused().orElse(new Refusal("", "", Message.of("learn.version.unusedInput")));
        return new RefusalException(refusal);
    }

    private Lesson move(Lesson lesson) {
        List<Item> items = move(lesson.items());
        List<LessonVariant> variants = new ArrayList<>();
        for (LessonVariant variant : lesson.variants()) {
            RefusalException.attempt(() -> move(variant.applyTo(lesson.items())))
                    .ifPresent(varied -> variants.add(LessonVariant.between(variant.title(), items, varied)));
        }
        List<LessonEditableFields> forms = lesson.inputs().stream()
                .map(form -> form.withFieldsGained(lesson.items(), items))
                .toList();
        return lesson.withExample(lesson.document().withItems(items).withTariffs(List.of()), forms, variants);
    }

    private List<Item> move(List<Item> items) {
        List<Item> moved = new ArrayList<>();
        for (Item item : items) {
            Rule rule = ruleOf(item, calculator);
            Value.Entries inputs = new LessonDateAndUnitConverter(item.inputs(), source, target, months)
                    .convert(rule.fieldsUnder(source));
            Item fitted = withOfferedChoices(
                    item.withVersions(VersionRequest.named(target.id())).withInputs(inputs), rule);
            moved.add(rule instanceof StorageBookingRule ? withVolumeOf(item, fitted) : fitted);
        }
        return moved;
    }

    /** Changes the number of packages to keep the volume, since lessons compare packages with bookings in MWh. */
    private Item withVolumeOf(Item original, Item fitted) {
        String packages = StorageBookingFields.PACKAGES.name();
        if (!(original.inputs().find(packages).orElse(null) instanceof Value.Numeric count)) {
            return fitted;
        }
        return packageSize(original, source)
                .map(Rational.of(count.number())::times)
                .flatMap(volume -> packageSize(fitted, target).map(volume::dividedBy))
                .map(equal -> Value.of(equal.round(0).max(BigDecimal.ONE)))
                .map(equal -> fitted.withInputs(fitted.inputs().with(packages, equal)))
                .orElse(fitted);
    }

    private static Optional<Rational> packageSize(Item booking, TariffVersion version) {
        Inputs inputs = Inputs.of(booking.inputs(), version);
        return RefusalException.attempt(() -> SettledItemForTeaching.packageSize(inputs))
                .flatMap(size -> size.map(Figure::value))
                .filter(size -> size.signum() > 0);
    }

    /**
     * Replaces each choice that the version lacks or refuses, such as an area, a group or a point, with one that it
     * accepts.
     */
    private Item withOfferedChoices(Item item, Rule rule) {
        List<Item> candidates = List.of(item);
        for (Field<?> field : rule.fieldsUnder(target)) {
            if (field.kind() instanceof ChoiceFieldKind<?> choice) {
                candidates = candidates.stream()
                        .flatMap(candidate -> alternatives(candidate, field, choice))
                        .limit(MOST_CANDIDATES)
                        .toList();
            }
        }
        Item likeliest = candidates.get(0);
        return candidates.stream()
                .filter(candidate -> usesEveryNumber(candidate, rule))
                .filter(candidate -> calculator.settle(candidate).outcome() instanceof Outcome.Settled)
                .findFirst()
                .orElseThrow(() -> refusalOf(likeliest, calculator));
    }

    /** False if the item's group ignores one of its numbers, as a household's group ignores a plant's capacity. */
    private boolean usesEveryNumber(Item item, Rule rule) {
        Inputs inputs = Inputs.of(item.inputs(), target);
        return rule.fieldsUnder(target).stream()
                .filter(field -> field.kind() instanceof NumberFieldKind
                        && item.inputs().find(field.name()).isPresent())
                .allMatch(field ->
                        RefusalException.attempt(() -> field.appliesTo(inputs)).orElse(false));
    }

    /** The item itself if the field's value is usable or not needed. Otherwise one for each choice, the most alike first. */
    private Stream<Item> alternatives(Item item, Field<?> field, ChoiceFieldKind<?> kind) {
        Inputs inputs = Inputs.of(item.inputs(), target);
        boolean usable = RefusalException.attempt(
                        () -> inputs.has(field) || !field.isRequired() || !field.appliesTo(inputs))
                .orElse(false);
        if (usable) {
            return Stream.of(item);
        }

        // Group W-5 became W-5.1, which must be tried before a household's group that would take the item too.
        String old = item.inputs().text(field.name()).orElse("");
        List<Item> others = RefusalException.attempt(() -> kind.choices().apply(inputs)).stream()
                .flatMap(List::stream)
                .map(Choice::code)
                .sorted(Comparator.comparing(code -> !code.startsWith(old)))
                .map(code -> item.withInputs(item.inputs().with(field.name(), Value.of(code))))
                .toList();
        return others.isEmpty() ? Stream.of(item) : others.stream();
    }
}
