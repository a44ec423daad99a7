package pl.tariffworkbench.ui.screen;

import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Opens the published document of a tariff version at a clause or at a figure. */
public interface DocumentLinks {

    /** For a window whose clauses are plain text. */
    DocumentLinks NONE = new DocumentLinks() {
        @Override
        public boolean canOpen(TariffVersion version) {
            return false;
        }

        @Override
        public void openDocument(TariffVersion version) {}

        @Override
        public void openClause(TariffVersion version, String clause) {}

        @Override
        public void openCell(TariffVersion version, TariffCellAddress address) {}
    };

    /** Called on every keystroke, so it must not read the disk. */
    boolean canOpen(TariffVersion version);

    void openDocument(TariffVersion version);

    /** The clause is as the version cites it, and may list several: {@code 3.3.1, 3.3.2}. */
    void openClause(TariffVersion version, String clause);

    void openCell(TariffVersion version, TariffCellAddress address);
}
