package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Offer;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffWriter;

/** Opens and saves a case. */
public final class CaseFile {

    public static final int FORMAT = 1;

    private static final int MOST_ITEMS = 250_000;

    private CaseFile() {}

    public static Case read(Path file) throws FileProblem {
        try {
            return fromJson(JsonReader.read(file));
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    public static void write(Case document, Path file) throws FileProblem {
        Value json = toJson(document);
        byte[] bytes = JsonWriter.document(json).getBytes(StandardCharsets.UTF_8);
        if (document.items().size() > MOST_ITEMS || !JsonReader.canRead(json) || bytes.length > TextFile.MOST_BYTES) {
            throw new FileProblem(Message.of("file.case.tooLargeToSave")).in(file);
        }
        if (holdsOtherSentRevision(file, document)) {
            throw new FileProblem(Message.of("offer.file.sent")).in(file);
        }
        AtomicFileWriter.write(file, out -> out.write(bytes));
    }

    /** Whether writing the case to the file would replace an offer that was sent with anything but that same revision. */
    public static boolean holdsOtherSentRevision(Path file, Case document) {
        try {
            // Most files are ruled out without being parsed.
            if (!Files.isRegularFile(file)
                    || !new String(TextFile.bytesOf(file), StandardCharsets.ISO_8859_1).contains("\"sent\"")) {
                return false;
            }
            Case stored = read(file);
            OfferHistory history = document.offer().history();
            return stored.offer().history().isSent()
                    && !(history.isSent()
                            && history.revision() == stored.offer().history().revision()
                            && document.quote().number().equals(stored.quote().number()));
        } catch (FileProblem notACase) {
            return false;
        }
    }

    public static Case fromJson(Value json) throws FileProblem {
        JsonObject root = JsonObject.document(json, FORMAT);
        root.allowOnly(
                "format",
                "title",
                "customer",
                "vat",
                "vatBy",
                "vatChanges",
                "quote",
                "offer",
                "items",
                CaseScenariosJson.FIELD,
                ComparisonAnswersJson.FIELD,
                "tariffs");
        root.require("items");
        if (root.entries().find("items").orElse(null) instanceof Value.Sequence given
                && given.values().size() > MOST_ITEMS) {
            throw new FileProblem(Message.of("file.case.tooManyItems", MOST_ITEMS));
        }

        List<Item> items = new ArrayList<>();
        for (JsonObject item : root.objects("items")) {
            items.add(ItemJson.read(item, items.size() + 1));
        }
        Optional<JsonObject> quote = root.findObject("quote");
        Optional<JsonObject> offer = root.findObject("offer");
        List<TariffVersion> carried = tariffs(root);
        Case document = Case.EMPTY
                .withQuote(quote.isPresent() ? QuoteJson.read(quote.get()) : QuoteDetails.NONE)
                .withTitle(root.findText("title").orElse(""))
                .withCustomer(root.findText("customer").orElse(""))
                .withVat(vat(root))
                .withItems(HandEditedInputNormaliser.normaliseOwnRules(items, carried))
                .withScenarios(CaseScenariosJson.read(root))
                .withComparison(ComparisonAnswersJson.read(root))
                .withTariffs(carried);
        return offer.isPresent() ? OfferJson.read(offer.get(), document) : document;
    }

    private static List<TariffVersion> tariffs(JsonObject root) throws FileProblem {
        List<TariffVersion> versions = new ArrayList<>();
        for (JsonObject json : root.objects("tariffs")) {
            String place = "tariffs[" + (versions.size() + 1) + "]";
            TariffVersion version;
            try {
                version = TariffReader.read(json.entries());
            } catch (FileProblem e) {
                throw root.problem(place, e.reason());
            }
            if (new TariffLibrary(versions).find(version.id()).isPresent()) {
                throw json.problem("id", Message.of("core.input.givenTwice"));
            }
            versions.add(version);
        }
        return versions;
    }

    public static Value.Entries toJson(Case edited) {
        Case document = edited.withRecommendedOpen();
        Vat vat = document.vat();
        return new JsonBuilder()
                .put("format", Value.of(FORMAT))
                .putUnlessEmpty("title", document.title())
                .putUnlessEmpty("customer", document.customer())
                .put("vat", vat.percent())
                .put(
                        "vatBy",
                        vat.basis() == Vat.STANDARD.basis() ? null : vat.basis().code())
                .put(
                        "vatChanges",
                        vat.changes().isEmpty()
                                ? null
                                : Value.of(vat.changes().stream()
                                        .map(CaseFile::toJson)
                                        .toList()))
                .put("quote", document.quote().equals(QuoteDetails.NONE) ? null : QuoteJson.write(document.quote()))
                .put("offer", document.offer().equals(Offer.NONE) ? null : OfferJson.write(document.offer()))
                .putList("items", document.items(), ItemJson::write)
                .put(CaseScenariosJson.FIELD, CaseScenariosJson.write(document.scenarios()))
                .put(ComparisonAnswersJson.FIELD, ComparisonAnswersJson.write(document.comparison()))
                .put(
                        "tariffs",
                        document.tariffs().isEmpty()
                                ? null
                                : Value.of(document.tariffs().stream()
                                        .map(TariffWriter::toJson)
                                        .toList()))
                .build();
    }

    private static Value toJson(Vat.Change change) {
        return new JsonBuilder()
                .put("from", change.from())
                .put("percent", change.percent())
                .build();
    }

    private static Vat vat(JsonObject root) throws FileProblem {
        Map<LocalDate, Vat.Change> changes = new HashMap<>();
        for (JsonObject change : root.objects("vatChanges")) {
            change.allowOnly("from", "percent");
            change.require("from");
            change.require("percent");
            LocalDate from = change.findDay("from").orElseThrow();
            if (changes.put(from, new Vat.Change(from, vatRate(change, "percent"))) != null) {
                throw change.problem("from", Message.of("core.change.sameDay", from));
            }
        }
        return new Vat(
                vatRate(root, Vat.FIELD),
                root.findConstant("vatBy", Vat.Basis.class).orElse(Vat.STANDARD.basis()),
                List.copyOf(changes.values()));
    }

    private static BigDecimal vatRate(JsonObject holder, String field) throws FileProblem {
        BigDecimal percent = holder.findNumber(field).orElse(Vat.STANDARD.percent());
        Optional<Message> problem = Vat.RATE.problemWith(percent);
        if (problem.isPresent()) {
            throw holder.problem(field, problem.get());
        }
        return percent;
    }
}
