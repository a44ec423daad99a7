package pl.tariffworkbench.io.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Named.named;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.DayMonthOrder;
import pl.tariffworkbench.io.cells.DecimalMark;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

/** The sample portfolio as people save it: each variant gives the clean file's total, or says what is wrong. */
class SavedVariantsTest {

    private static final String CLEAN = Tables.bookings();
    private static final String POLISH = CLEAN.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");
    private static final String HEADER = CLEAN.lines().findFirst().orElseThrow();
    private static final String DATE = "(\\d{4})-(\\d\\d)-(\\d\\d)";

    @TempDir
    Path folder;

    static Stream<Named<String>> harmless() {
        return Stream.of(
                named("clean", CLEAN),
                named("semicolons and decimal commas", POLISH),
                named("tabs", CLEAN.replace(',', '\t')),
                named("a declared separator", "sep=;\r\n" + POLISH),
                named("old line ends", CLEAN.replace('\n', '\r')),
                named("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d)", "\"$1,$2\"")),
                named("spaces in thousands", POLISH.replace("20000", "20 000,00")),
                named("no-break spaces in thousands", POLISH.replace("20000", "20\u00A0000")),
                named("commas in thousands", CLEAN.replace("20000", "\"20,000.00\"")),
                named("an exponent", CLEAN.replace("20000", "2E+04")),
                named("a unit in a cell", CLEAN.replace("20000", "20 000 MWh")),
                named("dotted dates", CLEAN.replaceAll(DATE, "$3.$2.$1")),
                named("compact dates", CLEAN.replaceAll(DATE, "$1$2$3")),
                named("day first", CLEAN.replaceAll(DATE, "$3/$2/$1")),
                named("month first", CLEAN.replaceAll(DATE, "$2/$3/$1")),
                named("midnight", CLEAN.replaceAll(DATE, "$0 00:00:00")),
                named("a date number", CLEAN.replace("2018-11-01", "43405")),
                named(
                        "month names",
                        CLEAN.replace("2018-11-01", "1 listopada 2018 r.").replace("2018-11-30", "30-Nov-18")),
                named("capitals", CLEAN.toUpperCase(Locale.ROOT)),
                named("stray spaces", CLEAN.replace(",", " , ").replace("MZW1r", "mzw\u00A01r")),
                named("title rows", "Rezerwacje, zima, 2018\nStan na;1.10.2018\n\n" + POLISH),
                named("empty rows", POLISH.replace("\n", "\n;;;;\n\n")),
                named("trailing separators", CLEAN.replace("\n", ",,\n")),
                named(
                        "trailing separators under the header only",
                        CLEAN.replace("\n", ",\n").replace(HEADER + ",", HEADER)),
                named("trailing cells dropped", CLEAN.replaceAll(",+\n", "\n")),
                named("dashes for nothing", CLEAN.replace("10,,,", "10,-,-,-")),
                named("a total and a footer", CLEAN + "Razem,,,,,,,14,20000,7.5,30.5\n\nWydruk z systemu\n"),
                named("a repeated header", CLEAN.replace("Huta", HEADER + "\nHuta")),
                named("a row of units", CLEAN.replace(HEADER, HEADER + "\n,,,,,,,szt.,MWh,MWh/h,MWh/h")),
                named("all in one column", CLEAN.replaceAll("(?m)^.+$", "\"$0\"")),
                named("no rule", CLEAN.replace("rule,", "").replace("storage.booking,", "")),
                named(
                        "labels for values",
                        CLEAN.replace("monthly", "Miesięczna")
                                .replace("gsp-2018", "GSP 1/2018")
                                .replace("storage.booking", "Usługa magazynowania")),
                named(
                        "Polish headings",
                        CLEAN.replace(
                                HEADER,
                                "Pozycja,Reguła,Taryfa,Grupa taryfowa,Rodzaj umowy,Pierwsza doba gazowa,Do,Liczba pakietow,Pojemność czynna [MWh],Moc zatłaczania (MWh/h),MOC_ODBIORU")),
                named(
                        "English headings",
                        CLEAN.replace(
                                HEADER,
                                "Item,Rule,Tariff,Tariff group,Term,First gas day,Last gas day,Packages,Working volume,Injection capacity,Withdrawal capacity")));
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void givesTheSameTotal(String text) throws FileProblem {
        Portfolio portfolio = read(text);

        assertThat(Tables.problems(portfolio)).isEmpty();
        assertThat(portfolio.columns(PortfolioColumnUse.Status.UNKNOWN)).isEmpty();
        assertThat(Tables.net(portfolio)).isEqualTo(Tables.BOOKINGS_NET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1250"})
    void readsEveryEncoding(String charset) throws FileProblem {
        String text = charset.equals("UTF-8") ? "\uFEFF" + POLISH : POLISH;
        Portfolio portfolio = Tables.portfolio(Tables.write(folder, text.getBytes(Charset.forName(charset))));

        assertThat(portfolio.items()).isEqualTo(read(CLEAN).items());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20000      | "20,000"         | Row 3, column “volume”: “20,000” is ambiguous
            20000      | 1e999999999      | Row 3, column “volume”: The number is too long
            20000      | 1.23457E+11      | Row 3, column “volume”: “1.23457E+11” has been shortened
            20000      | 20 GWh           | Row 3, column “volume”: The file gives this in GWh
            20000      | #N/D!            | Row 3, column “volume”: The cell holds the error
            volume     | volume [GWh]     | Row 3, column “volume [GWh]”: The file gives this in GWh
            volume     | volme            | Row 3, column “volme”: There is no field “volme”. Did you mean “volume”?
            7.5        | 07.maj           | Row 3, column “injection”: “07.maj” is not a number
            ,,,,12.5   | ,,,,12,5         | Row 4, column “withdrawal”: The row has more cells than the header
            ,,,,12.5   | ,,,12,5,         | Row 4, column “injection”: The row has more cells than the header
            ,,,,12.5   | ,,,,,12.5        | Row 4, column “L”: “12.5” stands under no heading
            2018-11-01 | 01/11/2018       | Row 2, column “from”: “01/11/2018” is ambiguous
            2018-11-01 | 18-11-01         | Row 2, column “from”: “18-11-01” is not a date
            2018-11-30 | 31.11.2018       | Row 2, column “to”: “31.11.2018” is not a date
            2018-11-30 | 9999-11-30       | Row 2, column “to”: The year must be
            2018-11-30 | 2018-12-01 06:00 | Row 2, column “to”: “2018-12-01 06:00” has a time
            2018-11-01 | 2018-10-31 24:00 | Row 2, column “from”: “2018-10-31 24:00” has a time
            Huta       | #N/A             | Row 4, column “id”: The cell holds the error
            MZW1r      | MZW9             | Row 4, column “group”: “MZW9” is not offered
            Huta,storage.booking, | Huta,, | Row 4, column “rule”: The row names no rule
            """)
    void namesTheRowColumnAndCauseAndKeepsTheRest(String clean, String faulty, String message) throws FileProblem {
        Portfolio portfolio = read(CLEAN.replace(clean, faulty));

        assertThat(portfolio.rows()).hasSize(4);
        assertThat(Tables.problems(portfolio)).singleElement().asString().startsWith(message);
    }

    @Test
    void roundsAnInvoicedAmountToTheGroszAndSaysSo() throws FileProblem {
        Portfolio invoiced = read("rule;tariff;calorific;volume;expect\nstorage.calorific;gsp-2018;40;1;1234,5678\n");

        assertThat(invoiced.items().get(0).expect().net()).isEqualTo("1234.57");
        assertThat(invoiced.notes())
                .map(Fixtures::english)
                .anyMatch(note -> note.contains("1234,5678 is read as 1 234.57"));
    }

    @Test
    void checksTheUnitOfAListOfNumbers() throws FileProblem {
        String nomination = "rule;submissions[1].hours [kWh]\nnetwork.nomination;100\n";

        assertThat(Tables.problems(read(nomination))).singleElement().asString().contains("The file gives this in kWh");
    }

    @Test
    void letsTheColumnSettleAMarkAndThenTheUser() throws FileProblem {
        String calorific = "rule;tariff;calorific;volume\nstorage.calorific;gsp-2018;40;1,234\n";

        assertThat(volume(read(calorific + "storage.calorific;gsp-2018;40;7,5")))
                .isEqualTo("1.234");
        assertThat(volume(read(calorific + "storage.calorific;gsp-2018;40;1,234,567")))
                .isEqualTo("1234");
        assertThat(read(calorific).items()).isEmpty();
        assertThat(volume(Tables.portfolio(
                        Tables.write(folder, calorific),
                        ImportAnswers.NONE.with(ImportQuestion.DECIMAL_MARK, DecimalMark.DOT))))
                .isEqualTo("1234");
    }

    @Test
    void asksForTheOrderOfDatesWhereTheColumnContradictsItself() throws FileProblem {
        Path file = Tables.write(
                folder,
                "rule,tariff,clause,date\n"
                        + Stream.of("03/04/2018", "13/04/2018", "04/13/2018")
                                .map(date -> "deadline,gsp-2018,7.3.3," + date + "\n")
                                .collect(Collectors.joining()));

        assertThat(Tables.problems(Tables.portfolio(file)))
                .singleElement()
                .asString()
                .contains("Row 2", "ambiguous");
        assertThat(Tables.portfolio(file, ImportAnswers.NONE.with(ImportQuestion.DAY_ORDER, DayMonthOrder.MDY))
                        .items()
                        .get(0)
                        .inputs()
                        .find("date"))
                .contains(Value.of("2018-03-04"));
    }

    @Test
    void doesNotTakeACustomerNamedTotalOrARowCutShortForATotalOrARemark() throws FileProblem {
        assertThat(Tables.net(read(CLEAN.replace("Huta", "Total Polska")))).isEqualTo(Tables.BOOKINGS_NET);
        assertThat(Tables.problems(read(CLEAN + "Elektro")))
                .singleElement()
                .asString()
                .startsWith("Row 6");
    }

    @Test
    void refusesStrayQuotesThatWouldSwallowRows() {
        for (String text : List.of(
                CLEAN.replace("Huta", "\"Huta"), CLEAN.replace("Huta", "\"Huta").replace("Obrót", "Obrót\""))) {
            assertThat(Fixtures.english(catchThrowableOfType(FileProblem.class, () -> read(text))
                            .reason()))
                    .contains("Row 4 opens a quotation mark");
        }
    }

    @Test
    void readsMixedRulesWithNestedFieldsAndExpectations() throws FileProblem {
        Portfolio portfolio = read("""
                id;rule;tariff;group;from;to;quantities;sty.13;Ilości gazu 2013-02;clause;date;expect;expect.results.due
                a;distribution.supply;wsg-2013;L – 3.6;1.1.2013;28.2.2013;;1 200;1100,5;;;-12,50 zł;
                b;distribution.supply;wsg-2013;l-3,6;1.1.2013;28.2.2013;"2013-01 = 1 200; 02.2013: 1100,5";;;;;;
                c;deadline;wsg-2013;;;;;;;7,2;1.3.2013;;15.03.2013
                d;deadline;wsg-2013;L-3.6;;;;;;7,2;1.3.2013;;
                """);
        List<Item> items = portfolio.items();

        assertThat(items.get(0).inputs().find("quantities"))
                .contains(Fixtures.json("{'2013-01': 1200, '2013-02': 1100.5}"));
        assertThat(items.get(1).inputs()).isEqualTo(items.get(0).inputs());
        assertThat(items.get(0).expect()).isEqualTo(ExpectedOutcome.ofNet(new BigDecimal("-12.50")));
        assertThat(Fixtures.CALCULATOR.settle(items.get(2)).isAsExpected()).isTrue();
        assertThat(Tables.problems(portfolio))
                .singleElement()
                .asString()
                .startsWith("Row 5, column “group”")
                .contains("has no such field");
    }

    private static String volume(Portfolio portfolio) {
        return ((Value.Numeric) portfolio.items().get(0).inputs().find("volume").orElseThrow())
                .number()
                .toPlainString();
    }

    private Portfolio read(String text) throws FileProblem {
        return Tables.portfolio(Tables.write(folder, text));
    }
}
