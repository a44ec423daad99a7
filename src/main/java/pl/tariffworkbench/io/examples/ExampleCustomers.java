package pl.tariffworkbench.io.examples;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.analysis.repricing.SuccessorGroupFinder;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.examples.GroupCustomerGenerator.Candidate;
import pl.tariffworkbench.io.json.ShippedJsonFile;

/**
 * The made-up customers of a version. Storage, transit and the network code have ready-made ones, in case files under
 * {@code customers/}. Every group that those files' tariff does not have gets a customer derived from its own limits.
 */
public final class ExampleCustomers {
    private static final Set<Family> WITH_FILES = EnumSet.of(Family.STORAGE, Family.TRANSIT, Family.NETWORK);

    private final TariffVersion version;
    private final Repricer repricer;
    private final List<Item> items = new ArrayList<>();
    private final List<Candidate> unpriced = new ArrayList<>();
    private final Map<String, Phrase> names = new HashMap<>();

    private ExampleCustomers(TariffVersion version, Calculator calculator) {
        this.version = version;
        this.repricer = new Repricer(List.of(version), RepricingMapping.NONE, calculator);
    }

    /** The customers that the version can price. If it can price none, all of them, so that the comparison can say why. */
    public static ComparedPortfolio under(TariffVersion version, Calculator calculator) {
        ExampleCustomers customers = new ExampleCustomers(version, calculator);
        List<Item> written = WITH_FILES.contains(version.family()) ? read(version.family()) : List.of();
        written.forEach(
                item -> customers.add(new Candidate(Message.of("compare.customer." + item.id()), List.of(item))));

        Optional<TariffVersion> shipped = written.stream()
                .map(Item::tariff)
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(calculator.library()::find);
        GroupCustomerGenerator derived = new GroupCustomerGenerator(version);
        for (TariffRow group : SuccessorGroupFinder.rowsOf(version)) {
            if (shipped.flatMap(known -> SuccessorGroupFinder.find(known, group.idInParent()))
                    .isEmpty()) {
                derived.of(group).forEach(customers::add);
            }
        }
        if (customers.items.isEmpty()) {
            derived.ofEachRule().forEach(customers::add);
        }
        if (customers.items.isEmpty()) {
            customers.unpriced.forEach(
                    candidate -> customers.keep(candidate.items().get(0), candidate.name()));
        }
        return ComparedPortfolio.examples(
                List.copyOf(customers.items), item -> requireNonNull(customers.names.get(item.id())));
    }

    private void add(Candidate candidate) {
        candidate.items().stream()
                .filter(item ->
                        repricer.settle(item, version).outcome().whyRefused().isEmpty())
                .findFirst()
                .ifPresentOrElse(item -> keep(item, candidate.name()), () -> unpriced.add(candidate));
    }

    private void keep(Item item, Phrase name) {
        if (names.putIfAbsent(item.id(), name) == null) {
            items.add(item);
        }
    }

    private static List<Item> read(Family family) {
        return ShippedJsonFile.read("customers/" + family.code() + ".json", CaseFile::fromJson)
                .items();
    }
}
