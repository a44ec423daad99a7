package pl.tariffworkbench.text.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.text.Texts;

/**
 * A working as text: an equation for each step, and a legend of its symbols.
 *
 * @param equations the steps in the order of working; the last gives the result
 * @param legend what each input, figure and fact is, and where it comes from
 */
public record Explanation(List<Equation> equations, List<Entry> legend) {

    private static final char SUBSCRIPT_ZERO = '₀';

    /**
     * The equation of one step.
     *
     * @param formula in the tariff's symbols
     * @param numbers the same with numbers and units
     */
    public record Equation(Step step, String symbol, String meaning, String formula, String numbers, String result) {

        /** The numbers and then the result; the result alone where nothing is left to work out. */
        public List<String> evaluation() {
            return numbers.equals(result) ? List.of(result) : List.of(numbers, result);
        }
    }

    /**
     * One symbol of the legend.
     *
     * @param source for a tariff figure, its version, clause and provenance
     */
    public record Entry(Term.Symbolic term, String symbol, String value, String meaning, String source) {}

    /** A line's working, with the rounding to the grosz shown where it changes the amount. */
    public static Explanation of(Line line, Texts texts) {
        String exact = texts.quantity(line.working().quantity());
        boolean rounds = !line.working().value().fitsIn(Money.PLACES);
        return of(line.working(), rounds ? exact + " ≈ " + texts.money(line.amount()) : exact, texts);
    }

    public static Explanation of(Step working, Texts texts) {
        return of(working, texts.quantity(working.quantity()), texts);
    }

    private static Explanation of(Step working, String finalResult, Texts texts) {
        List<Term.Symbolic> used = TermTraversal.symbolsIn(working, step -> !step.isFolded());
        Map<Term.Symbolic, String> symbols = distinctSymbols(used);
        TermWriter inSymbols = new DisplayTermWriter(texts, term -> requireNonNull(symbols.get(term)));
        TermWriter inNumbers = new DisplayTermWriter(texts, term -> operand(term, texts));

        List<Equation> equations = new ArrayList<>();
        List<Entry> legend = new ArrayList<>();
        for (Term.Symbolic term : used) {
            String symbol = inSymbols.write(term);
            String meaning = texts.of(term.meaning());
            String value = term.equals(working) ? finalResult : texts.quantity(term.quantity());
            if (term instanceof Step step && !step.isFolded()) {
                String formula = inSymbols.write(step.definition());
                equations.add(new Equation(step, symbol, meaning, formula, inNumbers.write(step.definition()), value));
            } else {
                legend.add(new Entry(term, symbol, value, meaning, source(term, texts)));
            }
        }
        return new Explanation(equations, legend);
    }

    private static String operand(Term.Symbolic term, Texts texts) {
        String text = texts.quantity(term.quantity());
        return term.value().signum() < 0 ? "(" + text + ")" : text;
    }

    /** Terms that share a symbol, as the hours of two curtailments do, are numbered. */
    private static Map<Term.Symbolic, String> distinctSymbols(List<Term.Symbolic> used) {
        Map<Term.Symbolic, String> symbols = new HashMap<>();
        used.stream().collect(Collectors.groupingBy(Term.Symbolic::symbol)).forEach((symbol, sharing) -> {
            for (int i = 0; i < sharing.size(); i++) {
                symbols.put(sharing.get(i), sharing.size() == 1 ? symbol : symbol + subscript(i + 1));
            }
        });
        return symbols;
    }

    private static String subscript(int number) {
        return String.valueOf(number)
                .chars()
                .mapToObj(digit -> Character.toString(SUBSCRIPT_ZERO + digit - '0'))
                .collect(Collectors.joining());
    }

    private static String source(Term.Symbolic term, Texts texts) {
        if (!(term instanceof Figure figure)) {
            return "";
        }
        TariffCell cell = figure.cell();
        String source = Stream.of(
                        figure.version().name(),
                        texts.clause(figure.citedClause()),
                        texts.of(cell.provenance().label()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return cell.note() == null ? source : source + ": " + texts.of(cell.note());
    }
}
