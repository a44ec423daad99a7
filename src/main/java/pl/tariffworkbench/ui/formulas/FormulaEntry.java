package pl.tariffworkbench.ui.formulas;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.formula.FormulaDiagnosis;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.RuleFormulasCompiler;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;

/** The state of a formula or condition field, with its diagnosis. Any text is accepted, so nothing typed is lost. */
final class FormulaEntry extends DefinitionTextEntry {

    private final Supplier<ParsedFormula> formula;
    private final Supplier<FormulaVocabulary> vocabulary;
    private final Function<RuleFormulasCompiler, FormulaDiagnosis> diagnose;
    private final ObjectProperty<FormulaDiagnosis> diagnosis = new SimpleObjectProperty<>(FormulaDiagnosis.SOUND);
    private final ObjectProperty<Optional<String>> unknownName = new SimpleObjectProperty<>(Optional.empty());

    FormulaEntry(
            String id,
            Supplier<ParsedFormula> formula,
            Consumer<String> whenTyped,
            Supplier<FormulaVocabulary> vocabulary,
            Function<RuleFormulasCompiler, FormulaDiagnosis> diagnose) {
        super(id, () -> formula.get().text(), whenTyped);
        this.formula = formula;
        this.vocabulary = vocabulary;
        this.diagnose = diagnose;
    }

    /** The formula's error and doubts. A blank formula has none. */
    ObservableValue<FormulaDiagnosis> diagnosis() {
        return diagnosis;
    }

    /** The unknown name that causes the formula's error, which the user may want to define. */
    ObservableValue<Optional<String>> unknownName() {
        return unknownName;
    }

    FormulaVocabulary names() {
        return vocabulary.get();
    }

    @Override
    void read() {
        super.read();
        FormulaVocabulary names = vocabulary.get();
        FormulaDiagnosis found =
                formula.get().isBlank() ? FormulaDiagnosis.SOUND : diagnose.apply(new RuleFormulasCompiler(names));
        diagnosis.set(found);
        unknownName.set(found.error().flatMap(error -> names.unknownNameIn(formula.get(), error)));
    }
}
