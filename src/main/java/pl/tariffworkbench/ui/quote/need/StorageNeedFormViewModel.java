package pl.tariffworkbench.ui.quote.need;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.StorageNeedFields;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.offer.LegacyNeedFile;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.quote.need.DeliveryNeedEntries.Answers;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The state of the need's form. Each edit goes straight into the open case, so the need is saved with the offer. */
final class StorageNeedFormViewModel {
    private final Workbench workbench;
    private final OpenCase openCase;
    private final Supplier<TariffVersion> usualVersion;
    private final DeliveryNeedEntries supply;
    private final CapacityProfileGridModel profile;
    private final GridViewModel grid;
    private final LegacyNeedFile legacyNeed;
    private final BooleanProperty asProfile = new SimpleBooleanProperty();
    private boolean writing;

    /** The supplier gives the quote's version, which is used until the need has one of its own. */
    StorageNeedFormViewModel(Workbench workbench, Supplier<TariffVersion> usualVersion) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.usualVersion = usualVersion;
        ObservableValue<Texts> texts = workbench.preferences().texts();
        supply = DeliveryNeedEntries.of(texts, () -> write("need", settings()));
        profile = new CapacityProfileGridModel(texts, this::usualFirstMonth, () -> write("", settings()));
        grid = new GridViewModel(profile, workbench.desktop().clipboard());
        legacyNeed = new LegacyNeedFile(workbench.desktop().folder());

        need().subscribe(this::show);
        openCase.replacements().subscribe(() -> {
            grid.cancel();
            show(stored());
        });
    }

    ObservableValue<Value.Entries> need() {
        return openCase.value().map(document -> document.offer().need());
    }

    DeliveryNeedEntries supply() {
        return supply;
    }

    CapacityProfileGridModel profile() {
        return profile;
    }

    GridViewModel grid() {
        return grid;
    }

    /** Whether the need is a capacity profile, and not a supply. */
    ObservableValue<Boolean> asProfile() {
        return asProfile;
    }

    /** Switches between a supply and a profile. The hidden form keeps what was typed in it. */
    void chooseShape(boolean profileWanted) {
        asProfile.set(profileWanted);
        if (!stored().byName().isEmpty()) {
            write("", settings());
        }
    }

    NeedSearchSettings settings() {
        return NeedSearchSettings.of(stored(), usualVersion.get().id());
    }

    ObservableValue<List<TariffVersion>> versions() {
        return workbench
                .versions()
                .calculator()
                .map(calculator -> calculator.library().of(Family.STORAGE));
    }

    /** The version to search under; empty if it has been deleted. */
    Optional<TariffVersion> version() {
        return versionOf(settings());
    }

    List<String> facilities() {
        return fromTariff(settings(), StorageTariff::facilities).orElse(List.of());
    }

    void chooseVersion(String id) {
        write("", new NeedSearchSettings(id, settings().facility(), settings().service()));
    }

    void chooseFacility(Optional<String> facility) {
        write(
                "",
                new NeedSearchSettings(settings().tariff(), facility, settings().service()));
    }

    void chooseService(NeedSearchSettings.Service service) {
        write("", new NeedSearchSettings(settings().tariff(), settings().facility(), service));
    }

    /** Empty under a version that is missing, or has no storage year. */
    Optional<Answers> supplyAnswers() {
        return answersUnder(settings());
    }

    /** Why the search cannot start; empty if it can. The rule may still refuse the need. */
    Optional<Message> obstacle() {
        if (version().isEmpty()) {
            return Optional.of(Message.of("need.noVersion"));
        }
        if (asProfile.get()) {
            return profile.rows().isEmpty() ? Optional.of(Message.of("need.begin.profile")) : Optional.empty();
        }
        if (supply.hasProblem()) {
            return Optional.of(Message.of("need.correctFirst"));
        }
        return supplyAnswers().map(Answers::obstacle).orElse(Optional.of(Message.of("quote.version.unusable")));
    }

    /** Whether there is a {@code need.json} from an earlier release. */
    boolean hasLegacyNeed() {
        return legacyNeed.exists();
    }

    void restoreLegacyNeed() {
        workbench.dialogs().attempt(() -> store("", legacyNeed.read()));
    }

    private Optional<TariffVersion> versionOf(NeedSearchSettings settings) {
        return workbench
                .calculator()
                .library()
                .find(settings.tariff())
                .filter(version -> version.family() == Family.STORAGE);
    }

    private Optional<Answers> answersUnder(NeedSearchSettings settings) {
        return fromTariff(settings, tariff -> supply.answers(tariff, workbench.today()));
    }

    /** Empty if the version is missing, or lacks a figure that is needed. */
    private <T> Optional<T> fromTariff(NeedSearchSettings settings, Function<StorageTariff, T> read) {
        return versionOf(settings)
                .flatMap(version -> RefusalException.attempt(() -> read.apply(StorageTariff.of(version))));
    }

    /** The first whole month of the next storage year. */
    private YearMonth usualFirstMonth() {
        LocalDate today = workbench.today();
        LocalDate start = fromTariff(settings(), tariff -> BookingPeriodUnit.STORAGE_YEARS.startAfter(today, tariff))
                .orElse(today.plusDays(1));
        return YearMonth.from(start.minusDays(1)).plusMonths(1);
    }

    /** Stores the form in the case. While the form in view is blank, a need stored from the other form is kept. */
    private void write(String topic, NeedSearchSettings settings) {
        Optional<Answers> answers = answersUnder(settings);
        boolean blank = asProfile.get()
                ? profile.rows().isEmpty()
                : answers.flatMap(Answers::volume).isEmpty();
        String shape = (asProfile.get() ? StorageNeedFields.NEEDS : StorageNeedFields.SUPPLY).name();
        String otherShape = (asProfile.get() ? StorageNeedFields.SUPPLY : StorageNeedFields.NEEDS).name();
        Value typed = asProfile.get()
                ? Value.of(profile.rows())
                : answers.map(Answers::inputs).orElse(Value.Entries.EMPTY);
        Value.Entries need = stored().find(otherShape)
                .filter(kept -> blank)
                .map(kept -> settings.inputs().with(otherShape, kept))
                .orElse(settings.inputs().with(shape, typed));
        writing = true;
        store(topic, need);
        writing = false;
    }

    private Value.Entries stored() {
        return openCase.get().offer().need();
    }

    private void store(String topic, Value.Entries need) {
        openCase.edit(topic, document -> document.withOffer(document.offer().withNeed(need)));
    }

    private void show(Value.Entries need) {
        if (!writing) {
            supply.show(
                    need.group(StorageNeedFields.SUPPLY.name()),
                    workbench.texts().dates());
            profile.show(need.rows(StorageNeedFields.NEEDS.name()));
            asProfile.set(need.find(StorageNeedFields.NEEDS.name()).isPresent());
        }
    }
}
