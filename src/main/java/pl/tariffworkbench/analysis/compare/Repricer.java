package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;

/** Makes items ready to be priced under any version of one family, whichever version they name. */
public final class Repricer {
    private static final String CHANGES = RateChanges.field().name();

    /**
     * An item after preparation.
     *
     * @param ready null for an item that no version of the family can price
     * @param remarks how the item is read, or why it cannot be
     */
    public record Prepared(@Nullable RepriceableItem ready, boolean otherFamily, List<Message> remarks) {}

    private final List<TariffVersion> versions;
    private final Calculator calculator;
    private final GroupNames groupNames;
    private final @Nullable BigDecimal conversionFactor;

    /** The calculator's library tells what the items' own versions mean by a package or a quantity. */
    public Repricer(List<TariffVersion> versions, ItemMapping mapping, Calculator calculator) {
        this.versions = versions;
        this.calculator = calculator;
        this.groupNames = new GroupNames(versions, mapping.successors());
        this.conversionFactor = mapping.conversionFactor();
    }

    public Prepared prepare(Item item) {
        Optional<Rule> rule = calculator.rules().find(item.rule());
        Optional<TariffVersion> named = Optional.ofNullable(item.tariff()).flatMap(this::versionNamed);
        Family family = versions.get(0).family();
        if (rule.filter(found -> !found.families().contains(family)).isPresent()
                || named.filter(version -> version.family() != family).isPresent()) {
            return new Prepared(null, true, List.of());
        }
        if (rule.isEmpty()
                || (named.isEmpty()
                        && (item.tariff() != null || rule.get().families().size() > 1))) {
            // No rule or no version by that name, or no way to tell the family: the calculator says which.
            return new Prepared(
                    null,
                    false,
                    calculator.settle(item).outcome().whyRefused().map(Refusal::message).stream()
                            .toList());
        }
        List<Message> remarks = new ArrayList<>();
        Value.Entries inputs = withoutSwitches(item.inputs(), remarks);
        TariffVersion home = named.orElseGet(() -> versionInForce(item, remarks));
        return new Prepared(
                new RepriceableItem(rule.get(), inputs, home, groupNames, conversionFactor),
                false,
                List.copyOf(remarks));
    }

    /** A compared version that came from a file is not in the library. */
    private Optional<TariffVersion> versionNamed(String id) {
        return calculator.library().find(id).or(() -> new TariffLibrary(versions).find(id));
    }

    private TariffVersion versionInForce(Item item, List<Message> remarks) {
        TariffVersion home = calculator.settle(item).outcome() instanceof Outcome.Settled settled
                ? settled.versions().get(0)
                : versions.get(0);
        remarks.add(Message.of("compare.remark.noVersion", home.name()));
        return home;
    }

    /** The whole period goes under one version. Indexation is the contract's own, and stays. */
    private static Value.Entries withoutSwitches(Value.Entries inputs, List<Message> remarks) {
        if (!(inputs.find(CHANGES).orElse(null) instanceof Value.Sequence changes)
                || changes.values().isEmpty()) {
            return inputs;
        }
        Value.Sequence kept = Value.of(changes.values().stream()
                .map(change -> change instanceof Value.Entries row ? row.without(RateChanges.TARIFF.name()) : change)
                .toList());
        remarks.add(Message.of(kept.equals(changes) ? "compare.remark.indexed" : "compare.remark.switchDropped"));
        return inputs.with(CHANGES, kept);
    }
}
