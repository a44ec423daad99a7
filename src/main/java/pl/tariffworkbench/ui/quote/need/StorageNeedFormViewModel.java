package pl.tariffworkbench.ui.quote.need;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import pl.tariffworkbench.ui.services.FileAction;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The need as it is typed. It goes straight into the open case, and so belongs to one customer's offer. */
final class StorageNeedFormViewModel {
    private final Workbench workbench;
    private final OpenCase openCase;
    private final Supplier<TariffVersion> usualVersion;
    private final DeliveryNeedEntries supply;
    private final CapacityProfileGridModel profile;
    private final GridViewModel grid;
    private final LegacyNeedFile lastNeed;
    private final BooleanProperty asProfile = new SimpleBooleanProperty();
    private boolean writing;

    /** The version is the quote's, which holds until the need has one of its own. */
    StorageNeedFormViewModel(Workbench workbench, Supplier<TariffVersion> usualVersion) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.usualVersion = usualVersion;
        ObservableValue<Texts> texts = workbench.preferences().texts();
        supply = new DeliveryNeedEntries(texts, () -> write("need", terms()));
        profile = new CapacityProfileGridModel(texts, this::usualFirstMonth, () -> write("", terms()));
        grid = new GridViewModel(profile, workbench.desktop().clipboard());
        lastNeed = new LegacyNeedFile(workbench.desktop().folder());

        need().subscribe(this::show);
        openCase.replacements().subscribe(() -> {
            grid.cancel();
            show(openCase.get().offer().need());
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

    /** What was typed in the other shape stays in its form. */
    void chooseShape(boolean profileWanted) {
        asProfile.set(profileWanted);
        if (!openCase.get().offer().need().byName().isEmpty()) {
            write("", terms());
        }
    }

    NeedSearchSettings terms() {
        return NeedSearchSettings.of(
                openCase.get().offer().need(), usualVersion.get().id());
    }

    ObservableValue<List<TariffVersion>> versions() {
        return workbench
                .versions()
                .calculator()
                .map(calculator -> calculator.library().of(Family.STORAGE));
    }

    /** Empty if it has been deleted. */
    Optional<TariffVersion> version() {
        return versionOf(terms());
    }

    /** Any facility, and then each one. */
    List<Optional<String>> facilities() {
        List<String> names = version()
                .flatMap(version -> RefusalException.attempt(StorageTariff.of(version)::facilities))
                .orElse(List.of());
        return Stream.concat(Stream.of(Optional.<String>empty()), names.stream().map(Optional::of))
                .toList();
    }

    void chooseVersion(String id) {
        write("", new NeedSearchSettings(id, terms().facility(), terms().service()));
    }

    void chooseFacility(Optional<String> facility) {
        write("", new NeedSearchSettings(terms().tariff(), facility, terms().service()));
    }

    void chooseService(NeedSearchSettings.Service service) {
        write("", new NeedSearchSettings(terms().tariff(), terms().facility(), service));
    }

    /** Empty under a version that is missing, or has no storage year. */
    Optional<DeliveryNeedEntries.Answers> supplyAnswers() {
        return answersUnder(terms());
    }

    /** What keeps the need from being searched for, other than what the rule would refuse. */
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
        Optional<DeliveryNeedEntries.Answers> answers = supplyAnswers();
        if (answers.isEmpty()) {
            return Optional.of(Message.of("quote.version.unusable"));
        }
        if (answers.get().to().isBefore(answers.get().from())) {
            return Optional.of(Message.of(
                    "core.period.backwards", answers.get().to(), answers.get().from()));
        }
        return answers.get().volume().isEmpty() ? Optional.of(Message.of("need.begin.supply")) : Optional.empty();
    }

    /** Whether an earlier release left a need behind. */
    boolean hasLastNeed() {
        return lastNeed.exists();
    }

    void restoreLastNeed() {
        FileAction restoring = () -> {
            Value.Entries need = lastNeed.read();
            openCase.edit(document -> document.withOffer(document.offer().withNeed(need)));
        };
        restoring.attempt(workbench.dialogs());
    }

    private Optional<TariffVersion> versionOf(NeedSearchSettings terms) {
        return workbench
                .calculator()
                .library()
                .find(terms.tariff())
                .filter(version -> version.family() == Family.STORAGE);
    }

    private Optional<DeliveryNeedEntries.Answers> answersUnder(NeedSearchSettings terms) {
        return versionOf(terms)
                .flatMap(version ->
                        RefusalException.attempt(() -> supply.answers(StorageTariff.of(version), workbench.today())));
    }

    /** The first whole month of the next storage year. */
    private YearMonth usualFirstMonth() {
        LocalDate today = workbench.today();
        LocalDate start = version()
                .flatMap(version -> RefusalException.attempt(
                        () -> BookingPeriodUnit.STORAGE_YEARS.startAfter(today, StorageTariff.of(version))))
                .orElse(today.plusDays(1));
        return YearMonth.from(start.minusDays(1)).plusMonths(1);
    }

    /** The offer keeps a need of the other shape until something is typed in this one. */
    private void write(String topic, NeedSearchSettings terms) {
        Value.Entries stored = openCase.get().offer().need();
        Optional<DeliveryNeedEntries.Answers> answers = answersUnder(terms);
        boolean blank = asProfile.get()
                ? profile.rows().isEmpty()
                : answers.flatMap(DeliveryNeedEntries.Answers::volume).isEmpty();
        String shape = (asProfile.get() ? StorageNeedFields.NEEDS : StorageNeedFields.SUPPLY).name();
        String otherShape = (asProfile.get() ? StorageNeedFields.SUPPLY : StorageNeedFields.NEEDS).name();
        Value typed = asProfile.get()
                ? Value.of(profile.rows())
                : answers.map(DeliveryNeedEntries.Answers::inputs).orElse(Value.Entries.EMPTY);
        Value.Entries need = stored.find(otherShape)
                .filter(kept -> blank)
                .map(kept -> terms.inputs().with(otherShape, kept))
                .orElse(terms.inputs().with(shape, typed));
        writing = true;
        openCase.edit(topic, document -> document.withOffer(document.offer().withNeed(need)));
        writing = false;
    }

    private void show(Value.Entries need) {
        if (!writing) {
            supply.show(need.group(StorageNeedFields.SUPPLY.name()));
            profile.show(need.rows(StorageNeedFields.NEEDS.name()));
            asProfile.set(need.find(StorageNeedFields.NEEDS.name()).isPresent());
        }
    }
}
