package pl.tariffworkbench.ui.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.CheapestBookingsRule;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.excel.cases.CaseWorkbook;
import pl.tariffworkbench.io.excel.offer.OfferWorkbook;
import pl.tariffworkbench.io.file.FileFingerprint;
import pl.tariffworkbench.io.offer.OfferFolder;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.io.pdf.SellerFile;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** New, Open, Save and Export for the open case. None of them loses unsaved work without asking. */
public final class CaseFileCommands {

    /** Of a larger case the Quote screen shows one item only, so it opens on the Case screen. */
    private static final int MOST_ITEMS_IN_QUOTE = 50;

    private final Workbench workbench;
    private final OpenCase openCase;
    private final Desktop desktop;

    /** The fingerprint of the case's file when this window last read or wrote it. */
    private FileFingerprint fingerprint = FileFingerprint.ABSENT;

    private record Opened(FileFingerprint fingerprint, Case document) {}

    public CaseFileCommands(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.desktop = workbench.desktop();
    }

    public void startNew() {
        if (mayDiscard()) {
            openCase.replace(Case.EMPTY, Optional.empty());
        }
    }

    public void open(Path file) {
        if (!mayDiscard()) {
            return;
        }
        Case discarded = openCase.get();
        Message title = Message.of("shell.status.opening", String.valueOf(file.getFileName()));
        desktop.jobs().start(title, progress -> new Opened(FileFingerprint.of(file), CaseFile.read(file)), opened -> {
            // The user may have gone on typing while a large file was read.
            if (openCase.get().equals(discarded) || mayDiscard()) {
                show(opened.document(), Optional.of(file), opened.fingerprint());
                leaveQuoteFor(opened.document());
                workbench.preferences().change(settings -> settings.withRecent(file));
            }
        });
    }

    /** False if the case was not saved. */
    public boolean save() {
        Optional<Path> file = openCase.file().getValue();
        if (file.isEmpty()) {
            return saveAs();
        }
        if (CaseFile.holdsOtherSentRevision(file.get(), openCase.get())) {
            // A revision that was sent is never overwritten, so the next one gets a new file beside it.
            Path folder = requireNonNull(file.get().toAbsolutePath().getParent());
            return saveTo(OfferFolder.newDraftFileIn(folder, openCase.get(), workbench.texts()));
        }
        return fingerprint.isOutdatedBy(file.get()) ? saveBesideOrOver(file.get()) : saveTo(file.get());
    }

    public boolean saveAs() {
        return desktop.files()
                .toSave(FileType.CASE, suggestedName())
                .map(this::saveTo)
                .orElse(false);
    }

    /** Makes a case that has just been written to a file the open one, and clears the undo history. */
    public void continueAs(Case written, Path file) {
        markSaved(written, file);
        openCase.history().reset(written);
    }

    /**
     * Exports the open case to Excel. An offer, or a case exported from the Quote screen, gets the customer's workbook
     * if that can hold it.
     */
    public void exportWorkbook() {
        Case document = openCase.get();
        Calculator calculator = workbench.calculator();
        Texts texts = workbench.texts();
        boolean quoting = workbench.screen().get() == ScreenId.QUOTE;
        Jobs.Export export = (target, progress) -> CaseWorkbook.write(document, calculator, texts, target, progress);
        if (quoting ? OfferWorkbook.canHold(document) : OfferWorkbook.suits(document)) {
            Seller seller = new SellerFile(desktop.folder()).load(workbench.warnings());
            export = new OfferWorkbook(document, seller, workbench.today(), calculator, texts)::write;
        }
        desktop.export(FileType.WORKBOOK, suggestedName(), export);
    }

    /** Offers to save any unsaved changes. False if the user would rather stay, or if saving failed. */
    public boolean mayDiscard() {
        return !openCase.modified().get() || desktop.dialogs().offerToSave(openCase.name(), this::save);
    }

    FileFingerprint fingerprint() {
        return fingerprint;
    }

    void show(Case document, Optional<Path> file, FileFingerprint asRead) {
        fingerprint = asRead;
        openCase.replace(document, file);
    }

    /** Switches from the Quote screen to the Case screen if the case is large, or books no storage. */
    private void leaveQuoteFor(Case document) {
        List<Item> items = document.items();
        boolean booksNoStorage = !items.isEmpty()
                && items.stream()
                        .noneMatch(item -> item.uses(StorageBookingRule.ID) || item.uses(CheapestBookingsRule.ID));
        if (workbench.screen().get() == ScreenId.QUOTE && (items.size() > MOST_ITEMS_IN_QUOTE || booksNoStorage)) {
            workbench.screen().set(ScreenId.CASE);
        }
    }

    private boolean saveBesideOrOver(Path file) {
        Message keepBoth = Message.of("shell.menu.saveAs");
        return desktop.dialogs()
                .ask(
                        Message.of("shell.changedOnDisk.question"),
                        Message.of("shell.changedOnDisk.detail", file.toString()),
                        List.of(keepBoth, Message.of("shell.replace.yes")))
                .map(answer -> answer.equals(keepBoth) ? saveAs() : saveTo(file))
                .orElse(false);
    }

    /** False if the case was not saved. */
    public boolean saveTo(Path file) {
        Case document = openCase.get();
        if (!desktop.dialogs().attempt(() -> CaseFile.write(workbench.versions().forSaving(document), file))) {
            return false;
        }
        markSaved(document, file);
        desktop.jobs().announce(Message.of("shell.status.saved", file.toString()));
        return true;
    }

    private void markSaved(Case document, Path file) {
        fingerprint = FileFingerprint.of(file);
        openCase.markSaved(document, file);
        workbench.preferences().change(settings -> settings.withRecent(file));
    }

    private String suggestedName() {
        return workbench.texts().of(openCase.name());
    }
}
