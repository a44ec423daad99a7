package pl.tariffworkbench.ui.state;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.entry.NumberEntry;

/** The state of the fields for the open case's title, customer and VAT. */
public final class CaseDetailsViewModel {
    private final OpenCase openCase;
    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty customer = new SimpleStringProperty("");
    private final NumberEntry rate;

    public CaseDetailsViewModel(Workbench workbench) {
        openCase = workbench.openCase();
        rate = new NumberEntry(workbench.preferences().texts(), this::rateTyped);
        bind(title, "title", Case::title, Case::withTitle);
        bind(customer, "customer", Case::customer, Case::withCustomer);
        vat().map(Vat::percent).subscribe(percent -> rate.show(Optional.of(Value.of(percent))));
    }

    public StringProperty title() {
        return title;
    }

    public StringProperty customer() {
        return customer;
    }

    /** The rate of VAT, in per cent. */
    public NumberEntry rate() {
        return rate;
    }

    public ObservableValue<Vat> vat() {
        return openCase.value().map(Case::vat);
    }

    public void chooseBasis(Vat.Basis basis) {
        openCase.edit(document -> document.withVat(document.vat().withBasis(basis)));
    }

    private void bind(
            StringProperty text, String topic, Function<Case, String> read, BiFunction<Case, String, Case> write) {
        openCase.value().subscribe(document -> text.set(read.apply(document)));
        text.subscribe((before, typed) -> openCase.edit(topic, document -> write.apply(document, typed)));
    }

    private void rateTyped(Optional<Value> typed) {
        if (!(typed.orElse(null) instanceof Value.Numeric percent)) {
            rate.showProblem(Optional.of(Message.of("core.input.missing")));
            return;
        }
        Optional<Message> problem = Vat.RATE.problemWith(percent.number());
        rate.showProblem(problem);
        if (problem.isEmpty()) {
            openCase.edit("vat", document -> document.withVat(document.vat().withPercent(percent.number())));
        }
    }
}
