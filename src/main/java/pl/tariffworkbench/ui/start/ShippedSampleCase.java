package pl.tariffworkbench.ui.start;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.json.ShippedJsonFile;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.state.ScreenId;

/** A sample case: a file under {@code samples/}, titled in the user's language. */
enum ShippedSampleCase implements CodedEnum {
    QUOTE(ScreenId.QUOTE, "start.item.year", "start.item.topUp"),
    SCENARIOS(ScreenId.WHAT_IF, "start.item.flexible"),
    INVOICES(ScreenId.CASE),
    HOUSEHOLD_BILL(ScreenId.WHAT_IF, "start.item.bill"),
    ENTRY_EXIT(ScreenId.CASE);

    private final ScreenId screen;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> itemNames;

    /** The keys name the first items. Any others keep the ids of the file. */
    ShippedSampleCase(ScreenId screen, String... itemNames) {
        this.screen = screen;
        this.itemNames = List.of(itemNames);
    }

    /** The screen on which it opens. */
    ScreenId screen() {
        return screen;
    }

    Message title() {
        return Message.of("start.sample." + code());
    }

    Message description() {
        return Message.of("start.about." + code());
    }

    Case read(Texts texts) {
        Case document = ShippedJsonFile.read("samples/" + code() + ".json", CaseFile::fromJson);
        List<Item> items = new ArrayList<>(document.items());
        for (int i = 0; i < itemNames.size(); i++) {
            items.set(i, items.get(i).withId(texts.get(itemNames.get(i))));
        }
        return document.withTitle(texts.of(title())).withItems(items);
    }
}
