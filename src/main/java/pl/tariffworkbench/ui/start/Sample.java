package pl.tariffworkbench.ui.start;

import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.json.ShippedFile;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.state.ScreenId;

/** A case to look round in: a file under {@code samples/}, titled in the user's language. */
enum Sample implements Coded {
    QUOTE(ScreenId.QUOTE),
    SCENARIOS(ScreenId.WHAT_IF),
    INVOICES(ScreenId.CASE);

    private final ScreenId screen;

    Sample(ScreenId screen) {
        this.screen = screen;
    }

    /** Where it is best seen. */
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
        return ShippedFile.read("samples/" + code() + ".json", CaseFile::fromJson)
                .withTitle(texts.of(title()));
    }
}
