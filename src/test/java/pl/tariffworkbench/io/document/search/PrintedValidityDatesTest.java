package pl.tariffworkbench.io.document.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.testing.document.TestDocument;

class PrintedValidityDatesTest {

    @TempDir
    Path folder;

    /** A slash stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zatwierdzam taryfę z dnia 3 maja 2026 r. na okres do dnia 31 marca/2028r. | | 2028-03-31
            zatwierdzam taryfę na okres od 1 stycznia 2027 r./do dnia 31 grudnia 2027 r. | 2027-01-01 | 2027-12-31
            TARYFA NR 15/Obowiązuje od 01.02.2027 r. | 2027-02-01 |
            Taryfa Spółki S.A. została zatwierdzona decyzją Prezesa Urzędu Regulacji Energetyki/z dnia 17 grudnia 2026 r. nr DRG.DRG-2.4212.54.2026 i obowiązuje od dnia 1 stycznia 2027 roku. | 2027-01-01 |
            Taryfa wchodzi w życie z dniem 1 lipca 2027 r. | 2027-07-01 |
            Taryfa ma tabele. Stawka obowiązuje od 1 lutego 2027 r. | |
            Wnioskowano o ustalenie okresu obowiązywania taryfy do dnia 30 czerwca 2027 r. | |
            Taryfa obowiązuje od 31 lutego 2027 r. | |
            W taryfie na okres od 1 stycznia 2027 r. do 31 grudnia 2027 r.:/1. Pkt 5.2 otrzymuje brzmienie: | | 2027-12-31
            """)
    void findsTheDaysOfTheTariffAndNoOthers(String text, LocalDate from, LocalDate to) {
        ParsedDocument document =
                new TestDocument().text(text.replace('/', '\n')).read(folder, TestDocument.Format.DOCX);

        Optional<PrintedValidityDates> found = PrintedValidityDates.of(document, DocumentClauses.of(document));

        assertThat(found.flatMap(PrintedValidityDates::from)).isEqualTo(Optional.ofNullable(from));
        assertThat(found.flatMap(PrintedValidityDates::to)).isEqualTo(Optional.ofNullable(to));
    }
}
