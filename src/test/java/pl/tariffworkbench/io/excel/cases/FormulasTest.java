package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.testing.Fixtures;

/** Calculations chosen to be hard for a spreadsheet, exported through a rule that charges exactly them. */
class FormulasTest {

    private static final Message LABEL = Message.of("core.total.net");
    private static final BigDecimal HALF_GROSZ = new BigDecimal("0.005");

    private static final class Charging extends BuiltInRule {

        private final List<Term> amounts;

        Charging(List<Term> amounts) {
            super(new RuleDescription("deadline", Family.STORAGE));
            this.amounts = amounts;
        }

        @Override
        public void settle(Inputs inputs, OutcomeBuilder sheet) {
            for (int i = 0; i < amounts.size(); i++) {
                DayRange period = i % 3 == 0 ? null : DayRange.of(YearMonth.of(2018, i % 3));
                sheet.add(new Line(LABEL, period, "", amounts.get(i).named("O", Unit.PLN, LABEL)));
            }
        }
    }

    @TempDir
    Path folder;

    private int inputs;

    @Test
    void halfGroszTiesRoundAwayFromZeroFromGroszesToHundredsOfMillions() {
        Random random = new Random(2018);
        List<Term> ties = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            // An odd number of half groszes, times an odd count, reached through a subtraction.
            long halves = 2 * random.nextLong((long) Math.pow(10, 1 + i % 8)) + 1;
            BigDecimal booked = BigDecimal.valueOf(random.nextLong(10 * halves), 3);
            BigDecimal used = booked.add(HALF_GROSZ.multiply(BigDecimal.valueOf(halves)));
            Term tie = input(used).minus(input(booked)).times(Term.constant(2L * random.nextInt(372) + 1));
            ties.add(i % 3 == 0 ? tie.negate() : tie);
        }

        assertExports(ties);
    }

    @Test
    void anAmountAHairBelowTheHalfIsNotLiftedOntoIt() {
        assertExports(List.of(input("12.004999999"), input("45000000.0049996")));
    }

    @Test
    void thousandsOfLargeLinesAddUpToTheGrosz() {
        assertExports(Collections.nCopies(3000, input("999999999.07"))).assertCachedValuesAreTrue();
    }

    @Test
    void everyOperatorKeepsItsMeaning() {
        Term a = input("7.3");
        Term b = input("-2.1");
        Term c = input("0.1");

        assertExports(List.of(
                a.minus(b.minus(c)),
                a.dividedBy(b.times(c)),
                a.plus(b).negate().times(c.negate()),
                a.minus(Term.constant(-3)),
                a.plus(c).percent().times(b.abs()),
                a.dividedBy(c.percent()),
                a.min(b).min(c).plus(a.max(b)),
                a.dividedBy(c).roundedDown(0),
                c.plus(c).plus(c).roundedUp(1),
                b.roundedUp(0),
                a.dividedBy(b).rounded(input("1"))));
    }

    @Test
    void largeCalculationsAreCutToFitExcelsLimits() {
        List<Term> many = IntStream.range(0, 4000)
                .mapToObj(i -> input(BigDecimal.valueOf(i * 7919L % 1000, 3)))
                .toList();
        Term nested = many.get(0);
        for (Term next : many.subList(1, 200)) {
            nested = next.minus(nested).abs().rounded(3);
        }

        ExportedWorkbook exported =
                assertExports(List.of(Term.sum(many), new Term.Operation(TermOperator.MAXIMUM, many), nested));

        assertThat(exported.cells())
                .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                .extracting(Cell::getCellFormula)
                .allSatisfy(formula -> {
                    assertThat(formula).hasSizeLessThan(8192);
                    assertThat(formula.chars().filter(letter -> letter == ',')).hasSizeLessThan(255);
                    assertThat(formula.chars().filter(letter -> letter == '(')).hasSizeLessThan(64);
                });
    }

    private Term input(String number) {
        return input(new BigDecimal(number));
    }

    private Term input(BigDecimal number) {
        inputs++;
        return new Input("x" + inputs, "x", number, Unit.NONE, LABEL);
    }

    private ExportedWorkbook assertExports(List<Term> amounts) {
        Calculator calculator = new Calculator(new RuleRegistry(List.of(new Charging(amounts))), Fixtures.LIBRARY);
        Case document = Case.EMPTY
                .withVat(Vat.STANDARD.withBasis(Vat.Basis.LINE))
                .withItems(List.of(new Item("1", "deadline", "gsp-2018", Value.Entries.EMPTY, null)));
        ExportedWorkbook exported =
                ExportedWorkbook.of(document, calculator, Fixtures.ENGLISH, folder, FilterableSheetTable.EXCEL_ROWS);
        exported.assertEvaluatesAs(document, calculator);
        return exported;
    }
}
