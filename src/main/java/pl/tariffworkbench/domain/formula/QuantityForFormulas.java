package pl.tariffworkbench.domain.formula;

import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** A quantity that a rule works out and hands to formulas, beside its inputs. */
public record QuantityForFormulas(String symbol, Unit unit, Phrase meaning) implements FormulaName {}
