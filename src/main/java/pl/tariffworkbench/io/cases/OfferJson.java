package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.CaseOfferState;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;

/**
 * Reads and writes a case's {@code offer}. The recommended option's items are the case's {@code items}, and are not
 * repeated here.
 */
final class OfferJson {
    private OfferJson() {}

    /** Returns the case with its offer added. Its items must have been read already. */
    static Case read(JsonObject offer, Case document) throws FileProblem {
        offer.allowOnly("options", "indexation", "need", "market", "revision", "answer", "sent");

        CaseOfferState read = CaseOfferState.NONE
                .withIndexation(indexation(offer))
                .withNeed(offer.entriesOf("need"))
                .withMarket(
                        offer.has("market")
                                ? JsonRecords.read(offer.object("market"), MarketPrices.class)
                                : MarketPrices.NONE)
                .withHistory(history(offer));
        return OfferRateIndexation.reapplied(document.withOffer(read).withOptions(options(offer, document.items())));
    }

    /** The recommended option must be the open one. */
    static Value write(CaseOfferState offer) {
        OfferHistory history = offer.history();
        return new JsonBuilder()
                .putUnless("options", offer.options(), OfferOptionList.SINGLE, OfferJson::write)
                .putUnlessZero("indexation", offer.indexation())
                .putUnlessEmpty("need", offer.need())
                .putUnless("market", offer.market(), MarketPrices.NONE, JsonRecords::write)
                .putUnless("revision", history.revision(), 1, Value::of)
                .putUnless("answer", history.answer(), OfferHistory.Answer.NONE)
                .putUnlessEmpty("sent", history.sent(), OfferJson::write)
                .build();
    }

    private static BigDecimal indexation(JsonObject holder) throws FileProblem {
        return holder.findNumber("indexation", OfferRateIndexation::problemWith).orElse(BigDecimal.ZERO);
    }

    private static OfferOptionList options(JsonObject offer, List<Item> ofCase) throws FileProblem {
        List<OfferOption> all = new ArrayList<>();
        List<Integer> recommended = new ArrayList<>();
        for (JsonObject option : offer.objects("options")) {
            option.allowOnly("name", "recommended", "items");
            if (option.flag("recommended")) {
                recommended.add(all.size());
                if (option.has("items")) {
                    throw option.problem("items", Message.of("offer.file.recommendedItems"));
                }
            }
            all.add(new OfferOption(
                    option.textOrEmpty("name"), option.flag("recommended") ? ofCase : ItemJson.readAll(option)));
        }
        if (all.isEmpty()) {
            return OfferOptionList.SINGLE.changing(0, only -> only.withItems(ofCase));
        }
        if (all.size() > OfferOptionList.MOST || recommended.size() != 1) {
            throw offer.problem("options", Message.of("offer.file.options", OfferOptionList.MOST));
        }
        return new OfferOptionList(all, recommended.get(0), recommended.get(0));
    }

    private static Value write(OfferOptionList options) {
        List<Value> written = new ArrayList<>();
        for (OfferOption option : options.all()) {
            boolean recommended = written.size() == options.recommended();
            JsonBuilder json =
                    new JsonBuilder().putUnlessEmpty("name", option.name()).putIfTrue("recommended", recommended);
            written.add((recommended ? json : json.putList("items", option.items(), ItemJson::write)).build());
        }
        return Value.of(written);
    }

    private static OfferHistory history(JsonObject offer) throws FileProblem {
        List<SentOfferRevision> sent = offer.objects("sent", OfferJson::sentRevision);
        return new OfferHistory(revision(offer), sent, offer.constantOr("answer", OfferHistory.Answer.NONE));
    }

    private static int revision(JsonObject holder) throws FileProblem {
        int revision = holder.has("revision") ? holder.wholeNumber("revision") : 1;
        if (revision < 1) {
            throw holder.problem("revision", Message.of("core.input.notPositive", revision));
        }
        return revision;
    }

    private static SentOfferRevision sentRevision(JsonObject sent) throws FileProblem {
        sent.allowOnly("revision", "date", "validUntil", "indexation", "options");
        List<SentOfferRevision.Option> options = sent.objects("options", OfferJson::sentOption);
        if (options.isEmpty() || options.size() > OfferOptionList.MOST) {
            throw sent.problem("options", Message.of("offer.file.options", OfferOptionList.MOST));
        }
        return new SentOfferRevision(
                revision(sent), sent.day("date"), sent.day("validUntil"), indexation(sent), options);
    }

    private static SentOfferRevision.Option sentOption(JsonObject option) throws FileProblem {
        option.allowOnly("name", "recommended", "net", "items");
        return new SentOfferRevision.Option(
                option.textOrEmpty("name"), option.flag("recommended"), option.number("net"), ItemJson.readAll(option));
    }

    private static Value write(SentOfferRevision sent) {
        return new JsonBuilder()
                .put("revision", sent.revision())
                .put("date", sent.date())
                .put("validUntil", sent.validUntil())
                .putUnlessZero("indexation", sent.indexation())
                .putList("options", sent.options(), OfferJson::write)
                .build();
    }

    private static Value write(SentOfferRevision.Option option) {
        return new JsonBuilder()
                .putUnlessEmpty("name", option.name())
                .putIfTrue("recommended", option.recommended())
                .put("net", option.net())
                .putList("items", option.items(), ItemJson::write)
                .build();
    }
}
