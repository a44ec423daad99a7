package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.cases.Offer;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptions;
import pl.tariffworkbench.domain.cases.SentRevision;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;

/** A case's {@code offer}. The recommended option's items are the case's {@code items}, and are not repeated here. */
final class OfferJson {
    private OfferJson() {}

    /** The case, whose items have been read, with its offer. */
    static Case read(JsonObject offer, Case document) throws FileProblem {
        offer.allowOnly("options", "indexation", "need", "market", "revision", "answer", "sent");
        Optional<JsonObject> market = offer.findObject("market");
        Offer read = Offer.NONE
                .withIndexation(indexation(offer))
                .withNeed(offer.findObject("need").map(JsonObject::entries).orElse(Value.Entries.EMPTY))
                .withMarket(market.isPresent() ? JsonRecords.read(market.get(), MarketPrices.class) : MarketPrices.NONE)
                .withHistory(history(offer));
        return OfferRateIndexation.reapplied(document.withOffer(read).withOptions(options(offer, document.items())));
    }

    /** The recommended option must be the open one. */
    static Value write(Offer offer) {
        OfferHistory history = offer.history();
        return new JsonBuilder()
                .put("options", offer.options().equals(OfferOptions.SINGLE) ? null : options(offer.options()))
                .put("indexation", offer.indexation().signum() == 0 ? null : offer.indexation())
                .put("need", offer.need().byName().isEmpty() ? null : offer.need())
                .put("market", offer.market().equals(MarketPrices.NONE) ? null : JsonRecords.write(offer.market()))
                .put("revision", history.revision() == 1 ? null : Value.of(history.revision()))
                .put(
                        "answer",
                        history.answer() == OfferHistory.Answer.NONE
                                ? null
                                : history.answer().code())
                .put(
                        "sent",
                        history.sent().isEmpty()
                                ? null
                                : Value.of(history.sent().stream()
                                        .map(OfferJson::write)
                                        .toList()))
                .build();
    }

    private static BigDecimal indexation(JsonObject holder) throws FileProblem {
        BigDecimal percent = holder.findNumber("indexation").orElse(BigDecimal.ZERO);
        Optional<Message> problem = OfferRateIndexation.problemWith(percent);
        if (problem.isPresent()) {
            throw holder.problem("indexation", problem.get());
        }
        return percent;
    }

    private static OfferOptions options(JsonObject offer, List<Item> ofCase) throws FileProblem {
        List<OfferOption> all = new ArrayList<>();
        List<Integer> recommended = new ArrayList<>();
        for (JsonObject option : offer.objects("options")) {
            option.allowOnly("name", "recommended", "items");
            if (option.flag("recommended")) {
                recommended.add(all.size());
                if (option.entries().find("items").isPresent()) {
                    throw option.problem("items", Message.of("offer.file.recommendedItems"));
                }
            }
            all.add(new OfferOption(
                    option.findText("name").orElse(""), option.flag("recommended") ? ofCase : items(option)));
        }
        if (all.isEmpty()) {
            return OfferOptions.SINGLE.changing(0, only -> only.withItems(ofCase));
        }
        if (all.size() > OfferOptions.MOST || recommended.size() != 1) {
            throw offer.problem("options", Message.of("offer.file.options", OfferOptions.MOST));
        }
        return new OfferOptions(all, recommended.get(0), recommended.get(0));
    }

    private static Value options(OfferOptions options) {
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
        List<SentRevision> sent = new ArrayList<>();
        for (JsonObject revision : offer.objects("sent")) {
            sent.add(sentRevision(revision));
        }
        return new OfferHistory(
                revision(offer),
                sent,
                offer.findConstant("answer", OfferHistory.Answer.class).orElse(OfferHistory.Answer.NONE));
    }

    private static int revision(JsonObject holder) throws FileProblem {
        int revision = holder.findNumber("revision").isPresent() ? holder.wholeNumber("revision") : 1;
        if (revision < 1) {
            throw holder.problem("revision", Message.of("core.input.notPositive", revision));
        }
        return revision;
    }

    private static SentRevision sentRevision(JsonObject sent) throws FileProblem {
        sent.allowOnly("revision", "date", "validUntil", "indexation", "options");
        List<SentRevision.Option> options = new ArrayList<>();
        for (JsonObject option : sent.objects("options")) {
            option.allowOnly("name", "recommended", "net", "items");
            options.add(new SentRevision.Option(
                    option.findText("name").orElse(""),
                    option.flag("recommended"),
                    option.number("net"),
                    items(option)));
        }
        if (options.isEmpty() || options.size() > OfferOptions.MOST) {
            throw sent.problem("options", Message.of("offer.file.options", OfferOptions.MOST));
        }
        return new SentRevision(revision(sent), sent.day("date"), sent.day("validUntil"), indexation(sent), options);
    }

    private static Value write(SentRevision sent) {
        return new JsonBuilder()
                .put("revision", Value.of(sent.revision()))
                .put("date", sent.date())
                .put("validUntil", sent.validUntil())
                .put("indexation", sent.indexation().signum() == 0 ? null : sent.indexation())
                .putList(
                        "options",
                        sent.options(),
                        option -> new JsonBuilder()
                                .putUnlessEmpty("name", option.name())
                                .putIfTrue("recommended", option.recommended())
                                .put("net", option.net())
                                .putList("items", option.items(), ItemJson::write)
                                .build())
                .build();
    }

    private static List<Item> items(JsonObject option) throws FileProblem {
        List<Item> items = new ArrayList<>();
        for (JsonObject item : option.objects("items")) {
            items.add(ItemJson.read(item, items.size() + 1));
        }
        return items;
    }
}
