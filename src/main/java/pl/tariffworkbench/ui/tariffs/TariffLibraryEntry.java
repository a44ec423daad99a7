package pl.tariffworkbench.ui.tariffs;

import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** A version in the library, with where it is kept. */
record TariffLibraryEntry(TariffVersion version, Source source) {

    enum Source implements CodedEnum {
        SHIPPED,
        OWN,
        /** In the team's shared folder only. */
        TEAM,
        /** In the open case only, or there in another state than in the user's folder. */
        CARRIED;

        Message label() {
            return Message.of("editor.source." + code());
        }
    }

    /** The open case's copy of a version has that version's id. */
    String key() {
        return version.id() + (source == Source.CARRIED ? "-carried" : "");
    }

    boolean isOwn() {
        return source == Source.OWN;
    }
}
