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
        /** Embedded in the open case, and missing from the library or different there. */
        CARRIED;

        Message label() {
            return Message.of("editor.source." + code());
        }
    }

    /** A key that is unique in the list. The id is not, since the open case's copy of a version has the same one. */
    String key() {
        return version.id() + (source == Source.CARRIED ? "-carried" : "");
    }

    boolean isOwn() {
        return source == Source.OWN;
    }
}
