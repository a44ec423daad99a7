package pl.tariffworkbench.analysis.learn.exercise;

import java.util.function.Function;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Unit;

/** Picks one term out of an exercise's working. */
@FunctionalInterface
interface TermSelector {

    Term.Symbolic in(SettledItemForTeaching example);

    static TermSelector input(Field<Input> field) {
        return symbol(((NumberFieldKind) field.kind()).symbol());
    }

    static TermSelector figure(Function<Figures, Figure> lookUp) {
        return example -> lookUp.apply(example.tariff());
    }

    /** The first count of hours, or of days. */
    static TermSelector countOf(Unit unit) {
        return example -> example.countsOf(unit).get(0);
    }

    /** The term with this symbol. Pass the rule's constant for it, where there is one. */
    static TermSelector symbol(String symbol) {
        return example -> example.symbol(symbol).orElseThrow();
    }
}
