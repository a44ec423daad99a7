package pl.tariffworkbench.ui.screen;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kordamp.ikonli.Ikon;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Message;

/** Something that the user can do with a symbol of an explanation, such as override its figure. */
public record WorkingSymbolAction(
        Message label, Ikon icon, Predicate<Term.Symbolic> appliesTo, Consumer<Term.Symbolic> run) {}
