package pl.tariffworkbench.ui.screen;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kordamp.ikonli.Ikon;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Message;

/** A button's action beside a symbol of a working, such as overriding its figure. */
public record WorkingSymbolAction(
        Message label, Ikon icon, Predicate<Term.Symbolic> appliesTo, Consumer<Term.Symbolic> run) {}
