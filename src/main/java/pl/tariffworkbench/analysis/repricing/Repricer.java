package pl.tariffworkbench.analysis.repricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Makes items ready to be priced under any version of one family, whichever version they name. */
public final class Repricer {
    private static final String CHANGES = RateChangeFields.field().name();
    private static final Message SWITCH_DROPPED = Message.of("compare.remark.switchDropped");

    /**
     * An item after preparation.
     *
     * @param ready null for an item that no version of the family can price
     * @param remarks how the item is read, or why it cannot be
     */
    public record Prepared(@Nullable RepriceableItem ready, boolean otherFamily, List<Message> remarks) {

        /** Whether the item switches to another version on some day, which repricing ignores. */
        public boolean ignoresSwitch() {
            return remarks.contains(SWITCH_DROPPED);
        }

        /** Why the item is not ready. */
        public Message reason() {
            return remarks.stream().findFirst().orElse(Message.of("compare.result.other-family"));
        }
    }

    private final List<TariffVersion> versions;
    private final Calculator calculator;
    private final SuccessorGroupFinder successors;
    private final RepricingMapping mapping;

    /** The calculator's library supplies the items' own versions, which define their package sizes and units. */
    public Repricer(List<TariffVersion> versions, RepricingMapping mapping, Calculator calculator) {
        this.versions = versions;
        TariffLibrary library = including(versions, calculator.library());
        this.calculator = calculator.withLibrary(library);
        this.mapping = mapping;
        // A group may have been renamed in a version between the item's own and a compared one.
        Stream<TariffVersion> ancestors = versions.stream()
                .flatMap(version -> library.lineageOf(version).stream().skip(1));
        this.successors = new SuccessorGroupFinder(
                Stream.concat(versions.stream(), ancestors).toList(), mapping.successors());
    }

    /** Its library also holds the compared versions that came from files. */
    public Calculator calculator() {
        return calculator;
    }

    /** The item as one version prices it, or with the reason why it does not. */
    public Settlement settle(Item item, TariffVersion version) {
        Prepared prepared = prepare(item);
        RepriceableItem ready = prepared.ready();
        if (ready == null) {
            return refused(item, prepared.reason());
        }
        try {
            RepriceableItem.Price price = ready.under(version);
            return new Settlement(
                    item.withTariff(version.id()).withInputs(price.inputs()).withExpect(null), price.settled());
        } catch (RefusalException refused) {
            return refused(item, ready.describe(refused.refusal(), version));
        }
    }

    public Prepared prepare(Item item) {
        Optional<Rule> rule = calculator.rules().find(item.rule());
        Optional<TariffVersion> named = Optional.ofNullable(item.tariff()).flatMap(calculator.library()::find);
        Family family = versions.get(0).family();
        if (rule.filter(found -> !found.families().contains(family)).isPresent()
                || named.filter(version -> version.family() != family).isPresent()) {
            return new Prepared(null, true, List.of());
        }
        boolean unknownVersion = named.isEmpty() && item.tariff() != null;
        if (rule.isEmpty()
                || unknownVersion
                || (named.isEmpty() && rule.get().families().size() > 1)) {
            // Unknown rule, unknown version or unclear family: the calculator's refusal says which.
            Optional<Refusal> refusal = calculator.settle(item).outcome().whyRefused();
            return new Prepared(
                    null, false, refusal.map(Refusal::message).stream().toList());
        }
        List<Message> remarks = new ArrayList<>();
        Value.Entries inputs = withoutSwitches(item.inputs(), remarks);
        TariffVersion ownVersion = named.orElseGet(() -> versionInForce(item, remarks));
        return new Prepared(
                new RepriceableItem(rule.get(), inputs, ownVersion, successors, mapping), false, List.copyOf(remarks));
    }

    private static Settlement refused(Item item, Message reason) {
        return new Settlement(item.withExpect(null), Outcome.Refused.ofVersion(reason));
    }

    private static TariffLibrary including(List<TariffVersion> versions, TariffLibrary library) {
        TariffLibrary all = library;
        for (TariffVersion version : versions) {
            if (all.find(version.id()).isEmpty()) {
                all = all.withOwn(version);
            }
        }
        return all;
    }

    private TariffVersion versionInForce(Item item, List<Message> remarks) {
        TariffVersion ownVersion = calculator.settle(item).outcome() instanceof Outcome.Settled settled
                ? settled.versions().get(0)
                : versions.get(0);
        remarks.add(Message.of("compare.remark.noVersion", ownVersion.name()));
        return ownVersion;
    }

    /**
     * Removes switches of version, so that one prices the whole period. Indexation belongs to the contract, and stays.
     */
    private static Value.Entries withoutSwitches(Value.Entries inputs, List<Message> remarks) {
        if (!(inputs.find(CHANGES).orElse(null) instanceof Value.Sequence changes)
                || changes.values().isEmpty()) {
            return inputs;
        }
        Value.Sequence kept = Value.of(changes.values().stream()
                .map(change ->
                        change instanceof Value.Entries row ? row.without(RateChangeFields.TARIFF.name()) : change)
                .toList());
        remarks.add(kept.equals(changes) ? Message.of("compare.remark.indexed") : SWITCH_DROPPED);
        return inputs.with(CHANGES, kept);
    }
}
