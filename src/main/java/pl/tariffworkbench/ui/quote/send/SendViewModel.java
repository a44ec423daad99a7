package pl.tariffworkbench.ui.quote.send;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.pdf.QuotePdf;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.CaseTerms;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The quote's number, dates and wording, which go straight into the open case, and the PDF that they make. */
public final class SendViewModel {
    private static final FileType PDF = FileType.of("send.fileType.pdf", "pdf");

    /** A larger case takes too long to lay out at each keystroke. */
    private static final int MOST_ITEMS_PREVIEWED = 200;

    private final Workbench workbench;
    private final OpenCase openCase;
    private final ObservableValue<Boolean> inView;
    private final SellerViewModel seller;
    private final LatestJob drawing;
    private final StringProperty number = new SimpleStringProperty("");
    private final StringProperty customer;
    private final StringProperty address = new SimpleStringProperty("");
    private final StringProperty disclaimer = new SimpleStringProperty("");
    private final DayEntry date;
    private final DayEntry validUntil;
    private final ObjectProperty<Language> language;
    private final ObjectProperty<Optional<QuotePdf.Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private boolean following;

    public SendViewModel(Workbench workbench, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.inView = inView;
        this.seller = new SellerViewModel(workbench);
        this.customer = new CaseTerms(workbench).customer();
        this.drawing = new LatestJob(workbench.desktop().jobs());
        this.language = new SimpleObjectProperty<>(workbench.texts().language());
        this.date = new DayEntry(
                openCase.value().map(document -> document.quote().dateOr(workbench.today())),
                day -> edit("date", quote -> quote.withDate(day)));
        this.validUntil = new DayEntry(
                openCase.value().map(document -> document.quote().lastValidDay(workbench.today())),
                day -> edit("validUntil", quote -> quote.withValidUntil(day)));

        number.subscribe((before, typed) -> edit("number", quote -> quote.withNumber(typed)));
        address.subscribe((before, typed) -> edit("address", quote -> quote.withAddress(typed)));
        disclaimer.subscribe((before, typed) ->
                edit("disclaimer", quote -> quote.withDisclaimer(typed.equals(standardDisclaimer()) ? null : typed)));
        workbench.preferences().texts().map(Texts::language).subscribe((before, now) -> language.set(now));
        Stream.of(
                        openCase.value(),
                        seller.seller(),
                        language,
                        inView,
                        workbench.versions().calculator())
                .forEach(source -> source.addListener((property, before, now) -> follow()));
        follow();
    }

    /** Writes down the seller's details, if they have changed. */
    public void remember() {
        seller.remember();
    }

    SellerViewModel seller() {
        return seller;
    }

    StringProperty number() {
        return number;
    }

    StringProperty customer() {
        return customer;
    }

    StringProperty address() {
        return address;
    }

    StringProperty disclaimer() {
        return disclaimer;
    }

    DayEntry date() {
        return date;
    }

    DayEntry validUntil() {
        return validUntil;
    }

    ObservableValue<Optional<Message>> problemWithValidity() {
        return validUntil
                .problem()
                .flatMap(unreadable -> openCase.value()
                        .map(document -> unreadable.or(() -> document.quote().problemWithDates(workbench.today()))));
    }

    /** The PDF's, which need not be the window's. */
    ObjectProperty<Language> language() {
        return language;
    }

    /** Empty until it has been drawn. */
    ObservableValue<Optional<QuotePdf.Preview>> preview() {
        return preview;
    }

    ObservableValue<Message> previewCaption() {
        return openCase.value()
                .flatMap(document -> preview.map(drawn -> drawn.map(
                                shown -> Message.of("pdf.page", 1, shown.pageCount()))
                        .orElse(Message.of(isTooLargeToPreview(document) ? "send.preview.tooLarge" : "send.drawing"))));
    }

    /** Whether the customer would see an item with a refusal in place of its price. */
    ObservableValue<Boolean> hasRefusals() {
        return preview.map(drawn -> drawn.filter(QuotePdf.Preview::hasRefusals).isPresent());
    }

    /** The date of a saved PDF is kept in the case, so that printing it again gives the same quote. */
    void save() {
        remember();
        Optional<Message> problem =
                date.problem().getValue().or(() -> problemWithValidity().getValue());
        if (problem.isPresent()) {
            workbench.desktop().dialogs().showProblem(problem.get());
            return;
        }
        String name = (pdf().heading() + " " + openCase.get().customer()).strip();
        workbench.desktop().files().toSave(PDF, name).ifPresent(file -> {
            edit("", quote -> quote.withDate(quote.dateOr(workbench.today())));
            workbench.desktop().jobs().export(file, pdf()::write);
        });
    }

    private QuotePdf pdf() {
        return new QuotePdf(
                openCase.get(),
                seller.seller().getValue(),
                workbench.today(),
                workbench.calculator(),
                new Texts(language.get()));
    }

    private static boolean isTooLargeToPreview(Case document) {
        return document.items().size() > MOST_ITEMS_PREVIEWED;
    }

    private String standardDisclaimer() {
        return new Texts(language.get()).get("pdf.disclaimer");
    }

    private void edit(String topic, UnaryOperator<QuoteDetails> change) {
        if (!following) {
            openCase.history().edit(topic, document -> document.withQuote(change.apply(document.quote())));
        }
    }

    private void follow() {
        Case document = openCase.get();
        following = true;
        number.set(document.quote().number());
        address.set(document.quote().address());
        disclaimer.set(Objects.requireNonNullElseGet(document.quote().disclaimer(), this::standardDisclaimer));
        following = false;

        if (inView.getValue() && !isTooLargeToPreview(document)) {
            drawing.start(Message.of("send.drawing"), pdf()::preview, drawn -> preview.set(Optional.of(drawn)));
        } else {
            drawing.cancel();
            preview.set(Optional.empty());
        }
    }
}
