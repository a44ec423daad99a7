package pl.tariffworkbench.io.offer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** Says how one revision of an offer differs from an earlier one. Options are matched by their letters. */
public record OfferRevisionChanges(Calculator calculator, Texts texts) {

    /** Beyond so many changed values, an option is simply said to have other services. */
    private static final int MOST_DETAILS = 4;

    /** A sentence for each change, or one that says there is none. */
    public List<String> between(SentOfferRevision earlier, SentOfferRevision later) {
        List<String> changes = new ArrayList<>();
        int count = Math.max(earlier.options().size(), later.options().size());
        for (int position = 0; position < count; position++) {
            Message title = OfferOption.title("", position);
            List<String> ofOption = ofOption(optionAt(earlier, position), optionAt(later, position));
            if (!ofOption.isEmpty()) {
                String all = String.join(" ", ofOption);
                changes.add(count == 1 ? all : texts.get("offer.about", title, all));
            }
        }
        int recommended = later.options().indexOf(later.recommended());
        if (recommended != earlier.options().indexOf(earlier.recommended())) {
            changes.add(texts.get("offer.change.recommended", OfferOption.letter(recommended)));
        }
        if (earlier.indexation().compareTo(later.indexation()) != 0) {
            changes.add(texts.get(
                    "offer.change.indexation",
                    Quantity.of(earlier.indexation(), Unit.PERCENT),
                    Quantity.of(later.indexation(), Unit.PERCENT)));
        }
        if (changes.isEmpty()) {
            changes.add(texts.get("offer.change.none"));
        }
        if (!earlier.validUntil().equals(later.validUntil())) {
            changes.add(texts.get("offer.change.validity", earlier.validUntil(), later.validUntil()));
        }
        return changes;
    }

    private static Optional<SentOfferRevision.Option> optionAt(SentOfferRevision revision, int position) {
        return revision.options().stream()
                .skip(position)
                .findFirst()
                .filter(option -> !option.items().isEmpty());
    }

    private List<String> ofOption(
            Optional<SentOfferRevision.Option> earlier, Optional<SentOfferRevision.Option> later) {
        if (later.isEmpty()) {
            return earlier.isEmpty() ? List.of() : List.of(texts.get("offer.change.withdrawn"));
        }
        Quantity net = Quantity.ofZloty(later.get().net());
        if (earlier.isEmpty()) {
            return List.of(texts.get("offer.change.added", net));
        }
        SentOfferRevision.Option before = earlier.get();
        List<String> changes =
                new ArrayList<>(ofItems(before.items(), later.get().items()));
        if (before.net().compareTo(later.get().net()) != 0) {
            changes.add(texts.get("offer.change.net", Quantity.ofZloty(before.net()), net));
        }
        return changes;
    }

    private List<String> ofItems(List<Item> earlier, List<Item> later) {
        if (earlier.size() != later.size()) {
            return List.of(texts.get("offer.change.count", earlier.size(), later.size()));
        }
        List<String> changes = new ArrayList<>();
        for (int position = 0; position < later.size(); position++) {
            Map<String, String> before = valuesOf(earlier.get(position));
            Map<String, String> now = valuesOf(later.get(position));
            Set<String> labels = new LinkedHashSet<>(now.keySet());
            labels.addAll(before.keySet());
            for (String label : labels) {
                if (!Objects.equals(before.get(label), now.get(label))) {
                    changes.add(texts.get(
                            "offer.change.value",
                            later.size() == 1 ? label : texts.get("offer.change.ofService", label, position + 1),
                            before.getOrDefault(label, "–"),
                            now.getOrDefault(label, "–")));
                }
            }
        }
        return changes.size() > MOST_DETAILS ? List.of(texts.get("offer.change.services")) : changes;
    }

    /**
     * The item's version and inputs as texts, by label. Rate changes are left out, since the indexation is reported
     * once for the whole offer.
     */
    private Map<String, String> valuesOf(Item item) {
        Map<String, String> values = new LinkedHashMap<>();
        calculator
                .readingVersion(item)
                .ifPresent(version -> values.put(texts.get("offer.change.tariff"), version.name()));
        InputSummary.of(item.withInputs(item.inputs().without(StorageBookingFields.CHANGES.name())), calculator, texts)
                .rows()
                .forEach(row -> values.put(row.label(), (row.value() + " " + row.unit()).strip()));
        return values;
    }
}
