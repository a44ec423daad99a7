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
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.CaseComparisonSettings;
import pl.tariffworkbench.domain.cases.CaseOfferState;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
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
        return JsonReader.read(file, CaseFile::fromJson);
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
                "scenarios",
                "comparison",
                "tariffs");
        root.require("items");
        if (root.entries().byName().get("items") instanceof Value.Sequence given
                && given.values().size() > MOST_ITEMS) {
            throw new FileProblem(Message.of("file.case.tooManyItems", MOST_ITEMS));
        }

        List<Item> items = ItemJson.readAll(root);
        List<TariffVersion> embedded = tariffs(root);
        Case document = Case.EMPTY
                .withQuote(
                        root.findObject("quote", OfferLetterDetailsJson::read).orElse(OfferLetterDetails.NONE))
                .withTitle(root.textOrEmpty("title"))
                .withCustomer(root.textOrEmpty("customer"))
                .withVat(vat(root))
                .withItems(HandEditedInputNormalizer.normaliseOwnRules(items, embedded))
                .withScenarios(ScenariosJson.readOfCase(root))
                .withComparison(root.findObject("comparison", ComparisonSettingsJson::read)
                        .orElse(CaseComparisonSettings.NONE))
                .withTariffs(embedded);
        return root.findObject("offer", offer -> OfferJson.read(offer, document))
                .orElse(document);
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
        return JsonBuilder.document(FORMAT)
                .putUnlessEmpty("title", document.title())
                .putUnlessEmpty("customer", document.customer())
                .put("vat", vat.percent())
                .putUnless("vatBy", vat.basis(), Vat.STANDARD.basis())
                .putUnlessEmpty("vatChanges", vat.changes(), CaseFile::toJson)
                .putUnless("quote", document.quote(), OfferLetterDetails.NONE, OfferLetterDetailsJson::write)
                .putUnless("offer", document.offer(), CaseOfferState.NONE, OfferJson::write)
                .putList("items", document.items(), ItemJson::write)
                .putUnlessEmpty("scenarios", document.scenarios(), ScenariosJson::write)
                .putUnless(
                        "comparison", document.comparison(), CaseComparisonSettings.NONE, ComparisonSettingsJson::write)
                .putUnlessEmpty("tariffs", document.tariffs(), TariffWriter::toJson)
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
            LocalDate from = change.day("from");
            if (changes.put(from, new Vat.Change(from, vatRate(change, "percent"))) != null) {
                throw change.problem("from", Message.of("core.change.sameDay", from));
            }
        }
        return new Vat(
                vatRate(root, Vat.FIELD),
                root.constantOr("vatBy", Vat.STANDARD.basis()),
                List.copyOf(changes.values()));
    }

    private static BigDecimal vatRate(JsonObject holder, String field) throws FileProblem {
        return holder.findNumber(field, Vat.RATE::problemWith).orElse(Vat.STANDARD.percent());
    }
}
