package pl.tariffworkbench.ui.quote.send;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.analysis.offer.OfferRevisionTracker;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.excel.offer.OfferWorkbook;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.io.offer.OfferEmailText;
import pl.tariffworkbench.io.offer.OfferFolder;
import pl.tariffworkbench.io.pdf.OfferPdf;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.quote.shared.OfferArchive;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * Previews and sends the offer. Sending numbers it, stores the revision in the folder of offers, and writes the
 * customer's file.
 */
public final class SendOfferViewModel {

    /** The files that a customer can be sent. */
    enum Format {
        PDF,
        WORKBOOK;

        FileType fileType() {
            return this == PDF ? FileType.of("send.fileType.pdf", "pdf") : FileType.WORKBOOK;
        }
    }

    /** The PDF's pages, in the offer's language, and the seller's cautions, in the application's. */
    record Preview(List<BufferedImage> pages, List<String> cautions) {}

    private final Workbench workbench;
    private final OpenCase openCase;
    private final CaseFileCommands files;
    private final OfferArchive archive;
    private final ObservableValue<Boolean> inView;
    private final SellerViewModel seller;
    private final OfferLetterDetailsViewModel details;
    private final LatestJob drawing;
    private final LatestJob sending;
    private final ObjectProperty<Language> language;
    private final ObjectProperty<Case> asItWouldBeSent;
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Path>> exported = new SimpleObjectProperty<>(Optional.empty());

    public SendOfferViewModel(
            Workbench workbench, CaseFileCommands files, OfferArchive archive, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.files = files;
        this.archive = archive;
        this.inView = inView;
        this.seller = new SellerViewModel(workbench);
        this.drawing = new LatestJob(workbench.jobs());
        this.sending = new LatestJob(workbench.jobs());
        this.language = new SimpleObjectProperty<>(workbench.texts().language());
        this.details = OfferLetterDetailsViewModel.of(workbench, language);
        this.asItWouldBeSent = new SimpleObjectProperty<>(openCase.get());

        workbench.preferences().texts().map(Texts::language).subscribe((before, now) -> language.set(now));
        openCase.value().subscribe((before, now) -> {
            if (exported.get().isPresent() && !OfferRevisionTracker.isSameForCustomer(before, now)) {
                exported.set(Optional.empty());
            }
        });
        Stream.of(
                        openCase.value(),
                        seller.seller(),
                        language,
                        inView,
                        archive.listing(),
                        archive.settings(),
                        workbench.versions().calculator(),
                        workbench.preferences().texts())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        archive.reloadWhenever(inView);
        refresh();
    }

    /** Saves the seller's details, if they have changed. */
    public void saveSeller() {
        seller.save();
    }

    SellerViewModel seller() {
        return seller;
    }

    OfferLetterDetailsViewModel details() {
        return details;
    }

    /** The language of the customer's file, which may differ from the application's. */
    ObjectProperty<Language> language() {
        return language;
    }

    /** The open case with the number and the revision that sending it now would give it. */
    ObservableValue<Case> asItWouldBeSent() {
        return asItWouldBeSent;
    }

    LocalDate today() {
        return workbench.today();
    }

    /** Empty until it has been drawn. */
    ObservableValue<Optional<Preview>> preview() {
        return preview;
    }

    ObservableValue<Boolean> busy() {
        return sending.state().map(LatestJob.State.RUNNING::equals);
    }

    /** The file that was last written; empty again once an edit changes what the customer would see. */
    ObservableValue<Optional<Path>> exported() {
        return exported;
    }

    /** A revision that has been sent already is only written out again. */
    void send(Format format) {
        if (openCase.get().offer().history().isSent()) {
            saveCopy(format);
            return;
        }
        Optional<Message> problem = details.number().problem().getValue().or(() -> problemWith(format));
        if (problem.isPresent()) {
            workbench.dialogs().showProblem(problem.get());
            return;
        }
        pick(format, asItWouldBeSent.get()).ifPresent(file -> keepAsSent(file, sent -> export(format, sent, file)));
    }

    /** Writes the customer's file without numbering the offer or storing a revision. */
    void saveCopy(Format format) {
        problemWith(format)
                .ifPresentOrElse(
                        workbench.dialogs()::showProblem,
                        () -> pick(format, openCase.get()).ifPresent(file -> export(format, openCase.get(), file)));
    }

    void openExported() {
        exported.get().ifPresent(workbench.desktop().files()::open);
    }

    void showExportedInFolder() {
        exported.get()
                .map(file -> file.toAbsolutePath().getParent())
                .ifPresent(workbench.desktop().files()::open);
    }

    void copySummary() {
        Case document = openCase.get();
        Calculator calculator = workbench.calculator();
        Texts texts = new Texts(language.get());
        LocalDate today = today();
        Jobs jobs = workbench.jobs();
        jobs.start(
                Message.of("quote.pricing"),
                progress -> OfferEmailText.of(OfferContents.of(document, today, calculator, texts, progress)),
                summary -> {
                    workbench.desktop().clipboard().copy(summary);
                    jobs.announce(Message.of("send.summary.copied"));
                });
    }

    private Optional<Message> problemWith(Format format) {
        Case document = openCase.get();
        if (document.options().all().stream().allMatch(option -> option.items().isEmpty())) {
            return Optional.of(Message.of("quote.empty"));
        }
        if (format == Format.WORKBOOK && !OfferWorkbook.canHold(document)) {
            return Optional.of(Message.of("send.workbook.tooLarge"));
        }
        Optional<Message> ofDate = details.date().problem().getValue();
        return ofDate.or(details.validUntil().problem()::getValue);
    }

    private Optional<Path> pick(Format format, Case document) {
        saveSeller();
        String name = new Texts(language.get()).of(OfferContents.headingOf(document)) + " " + document.customer();
        return workbench.desktop().files().toSave(format.fileType(), name.replaceFirst("[.\\s]+$", ""));
    }

    /** Gives the offer its number, and keeps the revision in the folder. */
    private void keepAsSent(Path customersFile, Consumer<Case> whenKept) {
        Case draft = openCase.get();
        Case packed = workbench.versions().forSaving(draft);
        Optional<Path> source = openCase.file().getValue();
        OfferFolder folder = archive.folder();
        OfferNumberPattern pattern = archive.settings().getValue().pattern();
        Calculator calculator = workbench.calculator();
        LocalDate today = today();
        sending.start(
                Message.of("send.sending"),
                progress -> {
                    // No number is given out for a file that could not be written.
                    AtomicFileWriter.checkWritable(customersFile);
                    return folder.send(packed, source, pattern, today, calculator, progress);
                },
                sent -> {
                    if (openCase.get().equals(draft)) {
                        files.continueAs(sent.document(), sent.file());
                    }
                    archive.reload();
                    whenKept.accept(sent.document());
                });
    }

    private void export(Format format, Case document, Path file) {
        Seller from = seller.seller().getValue();
        Calculator calculator = workbench.calculatorFor(document);
        Texts texts = new Texts(language.get());
        LocalDate today = today();
        Jobs jobs = workbench.jobs();
        jobs.start(
                Message.of("shell.status.writing", String.valueOf(file.getFileName())),
                progress -> {
                    switch (format) {
                        case PDF -> new OfferPdf(document, from, today, calculator, texts).write(file, progress);
                        case WORKBOOK ->
                            new OfferWorkbook(document, from, today, calculator, texts).write(file, progress);
                    }
                    return file;
                },
                written -> {
                    jobs.announce(Message.of("shell.status.saved", written.toString()));
                    exported.set(Optional.of(written));
                });
    }

    private void refresh() {
        Case document = numbered(openCase.get());
        asItWouldBeSent.set(document);
        details.validUntil().showProblem(document.quote().problemWithDates(today()));
        if (!inView.getValue() || BackgroundOfferPricer.obstacleIn(document).isPresent()) {
            drawing.cancel();
            preview.set(Optional.empty());
            return;
        }
        OfferPdf pdf = new OfferPdf(
                document, seller.seller().getValue(), today(), workbench.calculator(), new Texts(language.get()));
        Texts applicationTexts = workbench.texts();
        drawing.startWhenFree(
                Message.of("send.drawing"),
                progress -> {
                    OfferPdf.Preview drawn = pdf.preview(progress);
                    return new Preview(drawn.pages(), drawn.contents().cautions(applicationTexts));
                },
                drawn -> preview.set(Optional.of(drawn)));
    }

    private Case numbered(Case document) {
        try {
            details.number().showProblem(Optional.empty());
            OfferNumberPattern pattern = archive.settings().getValue().pattern();
            return archive.listing()
                    .getValue()
                    .numbered(document, openCase.file().getValue(), pattern, today());
        } catch (FileProblem problem) {
            details.number().showProblem(Optional.of(problem.reason()));
            return document;
        }
    }
}
