package pl.tariffworkbench.analysis.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Variable;

/** What can be swept in a study. */
public final class Dials {
    private Dials() {}

    /** The inputs of any variant, the start and the length, then the tariff's figures. */
    public static List<Dial> of(List<Priced> variants, Calculator calculator) {
        Map<Variable, Dial> dials = new LinkedHashMap<>();
        ofInputs(variants, calculator).forEach(dial -> dials.putIfAbsent(dial.variable(), dial));
        catalogue(variants, calculator)
                .ifPresent(catalogue ->
                        catalogue.all(variants).forEach(cells -> dials.put(cells, new FigureDial(cells, catalogue))));
        return List.copyOf(dials.values());
    }

    /** Empty if no variant has the variable, or none has it any more. */
    public static Optional<Dial> find(Variable variable, List<Priced> variants, Calculator calculator) {
        if (variable instanceof Variable.Cells cells) {
            return catalogue(variants, calculator)
                    .filter(catalogue -> catalogue.isOffered(cells))
                    .map(catalogue -> new FigureDial(cells, catalogue));
        }
        return ofInputs(variants, calculator).stream()
                .filter(dial -> dial.variable().equals(variable))
                .findFirst();
    }

    private static List<Dial> ofInputs(List<Priced> variants, Calculator calculator) {
        List<Dial> numbers = new ArrayList<>();
        List<Dial> timing = new ArrayList<>();
        for (Priced priced : variants) {
            Variant variant = priced.variant();
            Subject.of(variant.item(), calculator).ifPresent(subject -> {
                numbers.addAll(InputDials.of(subject));
                DateShift shift = new DateShift(subject);
                shift.start()
                        .ifPresent(start -> timing.add(new StartDial(variant, start, shift.isMonthly(), calculator)));
                subject.period()
                        .ifPresent(period -> timing.add(new LengthDial(variant, Length.of(period), calculator)));
            });
        }
        numbers.addAll(timing);
        return numbers;
    }

    private static Optional<FigureCatalogue> catalogue(List<Priced> variants, Calculator calculator) {
        return Subject.of(variants.get(0).variant().item(), calculator)
                .map(Subject::version)
                .map(FigureCatalogue::new);
    }
}
