package pl.tariffworkbench.ui.quote.need;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.UserFile;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.state.Workbench;

/** The need as it is typed. It is kept from one start to the next. */
final class NeedFormViewModel {

    private final Workbench workbench;
    private final UserFile<TypedNeed> file;
    private final LevelNeed level;
    private final MonthlyNeed monthly;
    private final GridViewModel grid;
    private final ObjectProperty<NeedTerms> terms;
    private final BooleanProperty byMonth;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private TypedNeed remembered;

    /** With no need from before, it holds an example under the version. */
    NeedFormViewModel(Workbench workbench, TariffVersion version) {
        this.workbench = workbench;
        file = NeedFile.in(workbench.desktop().folder());
        remembered = file.load(workbench.warnings()).orElseGet(() -> ExampleNeed.under(version, workbench.today()));

        ObservableValue<Texts> texts = workbench.preferences().texts();
        terms = new SimpleObjectProperty<>(remembered.terms());
        byMonth = new SimpleBooleanProperty(remembered.byMonth());
        level = new LevelNeed(remembered.level(), texts, this::changed);
        monthly = new MonthlyNeed(remembered.months(), texts);
        grid = new GridViewModel(monthly, workbench.desktop().clipboard());
        Stream.of(terms, byMonth, monthly.changes())
                .forEach(source -> source.addListener((property, before, now) -> changed()));
    }

    /** Fires whenever anything is typed or chosen. */
    ObservableValue<?> changes() {
        return revision;
    }

    LevelNeed level() {
        return level;
    }

    MonthlyNeed monthly() {
        return monthly;
    }

    GridViewModel grid() {
        return grid;
    }

    BooleanProperty byMonth() {
        return byMonth;
    }

    ObservableValue<NeedTerms> terms() {
        return terms;
    }

    ObservableValue<List<TariffVersion>> versions() {
        return workbench
                .versions()
                .calculator()
                .map(calculator -> calculator.library().of(Family.STORAGE));
    }

    /** Empty if it has been deleted. */
    Optional<TariffVersion> version() {
        return workbench
                .calculator()
                .library()
                .find(terms.get().tariff())
                .filter(version -> version.family() == Family.STORAGE);
    }

    /** Any facility, and then each one. */
    List<Optional<String>> facilities() {
        List<Optional<String>> facilities = new ArrayList<>(List.of(Optional.empty()));
        try {
            version()
                    .ifPresent(version ->
                            StorageTariff.of(version).facilities().forEach(name -> facilities.add(Optional.of(name))));
        } catch (RefusalException unusable) {
            // The search reports it.
        }
        return facilities;
    }

    void chooseVersion(String id) {
        terms.set(new NeedTerms(id, terms.get().facility(), terms.get().service()));
    }

    void chooseFacility(Optional<String> facility) {
        terms.set(new NeedTerms(terms.get().tariff(), facility, terms.get().service()));
    }

    void chooseService(NeedTerms.Service service) {
        terms.set(new NeedTerms(terms.get().tariff(), terms.get().facility(), service));
    }

    /** The rule's {@code needs}; empty while a field in view has a problem. */
    Optional<List<Value>> rows() {
        return byMonth.get() ? monthly.rows() : level.rows();
    }

    /** Writes the need down if it has changed. */
    void remember() {
        TypedNeed typed = new TypedNeed(terms.get(), byMonth.get(), level.typed(), monthly.typed());
        if (!typed.equals(remembered)) {
            try {
                file.save(typed);
                remembered = typed;
            } catch (FileProblem problem) {
                workbench.warnings().accept(problem.reason());
            }
        }
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }

    TariffLibrary library() {
        return workbench.calculator().library();
    }
}
