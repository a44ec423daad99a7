package pl.tariffworkbench.domain.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.calculatorWith;
import static pl.tariffworkbench.testing.FormulaTariffs.draftOf;
import static pl.tariffworkbench.testing.FormulaTariffs.levy;
import static pl.tariffworkbench.testing.FormulaTariffs.with;
import static pl.tariffworkbench.testing.FormulaTariffs.withFigure;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.RandomFormula;

/** Made-up and damaged formulas, from the text to the priced line. */
class FormulaPropertiesTest {

    private static final TariffVersion STORAGE = withFigure(draftOf("gsp-2018"), "X", "0.35", Unit.NONE);

    private static final Item BOOKING = Fixtures.item("""
            'rule': 'storage.booking', 'tariff': 'mine', 'group': 'GIM Kawerna 1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10""");

    private static final List<String> OPERANDS = words("""
            0 0,5 12 50 -3 999999999999999 0.00000000000000000001 Np Vc Sp Wp Kt T k X group term "monthly"
            rates[volume] groups[form] deadlines[working] general[nothing] Np>1""");

    private static final List<String> PIECES = Stream.concat(
                    Stream.concat(OPERANDS.stream(), words("( ) ; , + - * / ^ % = < <> \" [ ] 😀").stream()),
                    Stream.of(FormulaFunction.values())
                            .map(function -> function.name() + (function.takesArguments() ? "(" : "()")))
            .toList();

    @Property(seed = "163", tries = 500)
    void aFormulaHasItsExactValueInEitherLanguage(@ForAll long seed) {
        RandomFormula formula = RandomFormula.of(seed);

        for (String text : List.of(formula.english(), formula.polish())) {
            assertThat(priced(withLevy(text)).lines())
                    .as(text)
                    .last()
                    .satisfies(line -> assertThat(line.working().value()).isEqualTo(formula.value()));
        }
    }

    @Property(seed = "164", tries = 1500)
    void aDamagedFormulaIsPricedOrRefusedInWords(@ForAll long seed) {
        TariffVersion version = withLevy(damaged(RandomFormula.of(seed).polish(), new Random(seed)));

        Settlement settlement = calculatorWith(version).settle(BOOKING);

        assertPricedOrRefusedByName(settlement);
    }

    @Property(seed = "165", tries = 1500)
    void anyCallIsPricedOrRefusedInWords(@ForAll FormulaFunction function, @ForAll long seed) {
        Random random = new Random(seed);
        String call = Stream.generate(() -> OPERANDS.get(random.nextInt(OPERANDS.size())))
                .limit(random.nextInt(4))
                .collect(Collectors.joining(";", function.name() + "(", ")"));

        Settlement settlement = calculatorWith(withLevy(random.nextBoolean() ? call : "IF(" + call + "; 1; 2)"))
                .settle(BOOKING);

        assertPricedOrRefusedByName(settlement);
    }

    /** Some of its numbers or signs are replaced by other pieces of the notation. */
    private static String damaged(String formula, Random random) {
        List<String> parts = new ArrayList<>(List.of(formula.split("(?<=[ (])|(?=[);])", -1)));
        for (int i = random.nextInt(3); i >= 0; i--) {
            parts.set(random.nextInt(parts.size()), PIECES.get(random.nextInt(PIECES.size())));
        }
        return String.join("", parts);
    }

    private static TariffVersion withLevy(String formula) {
        return with(STORAGE, levy(StorageBookingRule.ID, formula));
    }

    private static Outcome priced(TariffVersion version) {
        return calculatorWith(version).settle(BOOKING).outcome();
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }

    private static void assertPricedOrRefusedByName(Settlement settlement) {
        assertThat(Fixtures.statement(settlement, Fixtures.POLISH)).contains("Levy");
        assertThat(Fixtures.statement(settlement, Fixtures.ENGLISH)).contains("Levy");
    }
}
