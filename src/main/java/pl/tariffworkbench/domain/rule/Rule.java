package pl.tariffworkbench.domain.rule;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Message;

/**
 * One settlement rule: a {@link BuiltInRule}, or one that tariff versions define. Its title is the text {@code id.title},
 * and its one-line summary {@code id.summary}.
 */
public interface Rule {

    /** Its name in files, such as {@code storage.booking}. */
    String id();

    /** The families whose versions can price it. */
    Set<Family> families();

    /** Its inputs, in the order that a form shows them. A field's condition may look only at earlier ones. */
    List<Field<?>> fields();

    /** The fields as one version declares them. Only a rule that tariff versions define differs between them. */
    default List<Field<?>> fieldsUnder(TariffVersion version) {
        return fields();
    }

    /** The quantities that it hands to a version's formulas through {@link OutcomeBuilder#exposed}, beside its inputs. */
    List<QuantityForFormulas> exposedQuantities(TariffVersion version);

    /** The names that a version's formulas for this rule can use. */
    default FormulaVocabulary vocabulary(TariffVersion version, Inputs inputs) {
        return new FormulaVocabulary(
                version, version.formulas().of(id()), fieldsUnder(version), exposedQuantities(version), inputs);
    }

    /** Versions of other families whose fees join the item's bill, as distribution joins a sale. */
    default List<TariffVersion> includedVersions(Inputs inputs) {
        return List.of();
    }

    /** The gas days that the item is about, if any. They pick the version in force and are compared with its validity. */
    Optional<DayRange> days(Inputs inputs);

    /** The rows of the item's {@code changes}, for a rule that takes them. See {@link RateChangeFields}. */
    List<Inputs> changes(Inputs inputs);

    /** Adds the lines, findings, results and notices to the outcome, or throws a {@code RefusalException}. */
    void settle(Inputs inputs, OutcomeBuilder outcome);

    /** Every result that it can give. */
    default List<Result<?>> results() {
        return List.of();
    }

    /** The result that answers the rule's question: the first. Empty where the answer is the net amount. */
    default Optional<Result<?>> headline() {
        return results().stream().findFirst();
    }

    /** How a series of meter readings fills its fields, if one can. */
    Optional<MeterSeriesFieldMapping> seriesInput();

    /** Whether it runs a search, and so may take too long to run between keystrokes. */
    default boolean isSlow() {
        return false;
    }

    /** False for a rule that takes no figure from a version, so that its items need not name one. */
    default boolean needsVersion() {
        return true;
    }

    default boolean canBePricedBy(TariffVersion version) {
        return families().contains(version.family());
    }

    /** The versions that can price it. */
    default List<TariffVersion> versionsIn(TariffLibrary library) {
        return library.versions().stream().filter(this::canBePricedBy).toList();
    }

    /** As {@link #operatorsIn(TariffLibrary)}, but only the one with an id, if that is given. */
    default List<OperatorVersions> operatorsIn(TariffLibrary library, @Nullable String id) {
        return operatorsIn(library).stream()
                .filter(operator -> id == null || operator.id().equals(VersionOperatorAndStatus.operatorId(id)))
                .toList();
    }

    /** The operators that have published a version that can price it. */
    default List<OperatorVersions> operatorsIn(TariffLibrary library) {
        return families().stream()
                .sorted()
                .flatMap(family -> library.operators(family).stream())
                .filter(operator -> operator.versions().stream().anyMatch(this::canBePricedBy))
                .toList();
    }

    default Message title() {
        return Message.of(id() + ".title");
    }

    default Message summary() {
        return Message.of(id() + ".summary");
    }
}
