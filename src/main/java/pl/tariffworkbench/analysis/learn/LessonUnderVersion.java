package pl.tariffworkbench.analysis.learn;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * A lesson told under another version of its tariff, such as the trainer's own current one. Its dates move into the
 * version's validity, and its inputs are fitted to what the version offers.
 */
public final class LessonUnderVersion {

    /** Enough for every group of a tariff in each of its areas. */
    private static final int MOST_CANDIDATES = 500;

    private final TariffVersion target;
    private final Calculator calculator;
    private final int years;

    private LessonUnderVersion(TariffVersion target, Calculator calculator, int years) {
        this.target = target;
        this.calculator = calculator;
        this.years = years;
    }

    /** The versions, other than its own, under which the lesson can be worked out. It settles the lesson under each. */
    public static List<TariffVersion> versionsFor(Lesson lesson, Calculator calculator) {
        return calculator.library().versions().stream()
                .filter(version -> of(lesson, version, calculator).isPresent())
                .toList();
    }

    /**
     * Empty if the version is the lesson's own, is of another family, or refuses one of its items. A lesson that compares versions cannot be moved either. Variants that the version refuses are left out.
     */
    public static Optional<Lesson> of(Lesson lesson, TariffVersion target, Calculator calculator) {
        List<WorkedExample> examples =
                LessonRun.of(lesson, lesson.items(), calculator).examples();
        List<TariffVersion> own = examples.stream()
                .flatMap(example -> example.outcome().versions().stream())
                .toList();
        boolean movable = examples.size() == lesson.items().size()
                && own.stream().map(TariffVersion::id).distinct().count() == 1
                && own.get(0).family() == target.family()
                && !own.get(0).id().equals(target.id());
        if (!movable) {
            return Optional.empty();
        }
        return new LessonUnderVersion(target, calculator, yearsToMove(examples, target.validity()))
                .move(lesson, own.get(0));
    }

    /** The fewest whole years that put the lesson's first day on or after the version's. */
    private static int yearsToMove(List<WorkedExample> examples, Validity validity) {
        LocalDate validFrom = validity.from();
        Optional<LocalDate> firstDay = examples.stream()
                .flatMap(example -> example.days().stream())
                .map(DayRange::from)
                .min(Comparator.naturalOrder());
        if (validFrom == null || firstDay.isEmpty()) {
            return 0;
        }
        int years = validFrom.getYear() - firstDay.get().getYear();
        return firstDay.get().plusYears(years).isBefore(validFrom) ? years + 1 : years;
    }

    private Optional<Lesson> move(Lesson lesson, TariffVersion source) {
        return move(lesson.items(), source).map(items -> {
            List<LessonVariant> variants = new ArrayList<>();
            for (LessonVariant variant : lesson.variants()) {
                move(variant.applyTo(lesson.items()), source)
                        .ifPresent(varied -> variants.add(LessonVariant.between(variant.title(), items, varied)));
            }
            return lesson.withDocument(lesson.document().withItems(items)).withVariants(variants);
        });
    }

    private Optional<List<Item>> move(List<Item> items, TariffVersion source) {
        List<Item> moved = new ArrayList<>();
        for (Item item : items) {
            Rule rule = calculator.rules().find(item.rule()).orElseThrow();
            Value.Entries inputs = new MovedInputs(item.inputs(), source, target, years).of(rule.fieldsUnder(source));
            withOfferedChoices(item.withTariff(target.id()).withInputs(inputs), rule)
                    .ifPresent(moved::add);
        }
        return moved.size() == items.size() ? Optional.of(moved) : Optional.empty();
    }

    /** The version may have areas, and other groups or points. Each choice that it refuses gives way to one that it takes. */
    private Optional<Item> withOfferedChoices(Item item, Rule rule) {
        List<Item> candidates = List.of(item);
        for (Field<?> field : rule.fieldsUnder(target)) {
            if (field.kind() instanceof ChoiceKind<?> choice) {
                candidates = candidates.stream()
                        .flatMap(candidate -> alternatives(candidate, field, choice))
                        .limit(MOST_CANDIDATES)
                        .toList();
            }
        }
        return candidates.stream()
                .filter(candidate -> calculator.settle(candidate).outcome() instanceof Outcome.Settled)
                .findFirst();
    }

    /** The item itself if the field has a usable value or needs none, or else the item with each choice on offer, the most alike first. */
    private Stream<Item> alternatives(Item item, Field<?> field, ChoiceKind<?> kind) {
        Inputs inputs = Inputs.of(item.inputs(), target, notice -> {});
        boolean usable = RefusalException.attempt(
                        () -> inputs.find(field).isPresent() || !field.isRequired() || !field.appliesTo(inputs))
                .orElse(false);
        if (usable) {
            return Stream.of(item);
        }

        // Group W-5 became W-5.1, which must be tried before a household's group that would take the item too.
        String old = item.inputs().find(field.name()).orElse(null) instanceof Value.Text text ? text.text() : "";
        return RefusalException.attempt(() -> kind.choices().apply(inputs)).stream()
                .flatMap(List::stream)
                .map(Choice::code)
                .sorted(Comparator.comparing(code -> !code.startsWith(old)))
                .map(code -> item.withInputs(item.inputs().with(field.name(), Value.of(code))));
    }
}
