package pl.tariffworkbench.testing.document;

import java.math.BigDecimal;
import java.util.List;

/**
 * A distribution tariff of six areas, laid out as Polish gas tariffs are. Its words and most of its figures are made up;
 * the rates of W-3.6 are those that Polska Spółka Gazownictwa is reported to charge in 2026.
 */
public final class GasTariff {

    /** An area, with the rates of its group W-3.6. */
    public record Area(String name, String fixed, String variable) {

        /** The other groups' rates differ from area to area by this much. */
        private BigDecimal step() {
            return BigDecimal.valueOf(AREAS.indexOf(this), 2);
        }

        public String rate(String inFirstArea) {
            return new BigDecimal(inFirstArea).add(step()).toPlainString().replace('.', ',');
        }
    }

    public static final List<Area> AREAS = List.of(
            new Area("Gdański", "55,04", "5,596"),
            new Area("Poznański", "49,78", "5,388"),
            new Area("Tarnowski", "55,20", "4,506"),
            new Area("Warszawski", "63,57", "3,919"),
            new Area("Wrocławski", "51,80", "5,399"),
            new Area("Zabrzański", "37,82", "6,087"));

    public static final String HEADINGS = """
            Grupa//taryfowa | Stawki opłat | < | <
            ^ | Stawka opłaty stałej | < | Stawka opłaty zmiennej
            ^ | [zł/m-c] | [gr/(kWh/h) za h] | [gr/kWh]
            """;

    private GasTariff() {}

    /** Page 1 has the contents and page 2 the rules. The areas follow, two to a page, as clauses 6.1.1 to 6.1.6. */
    public static TestDocument sixAreas() {
        TestDocument tariff = new TestDocument()
                .header("Taryfa dla usług dystrybucji paliw gazowych")
                .text("""
                        TARYFA NR 14 DLA USŁUG DYSTRYBUCJI PALIW GAZOWYCH
                        Spis treści
                        1. Postanowienia ogólne ........................ 2
                        4. Zasady rozliczeń ........................ 2
                        6. Stawki opłat ........................ 3
                        """)
                .pageBreak()
                .text("""
                        1. Postanowienia ogólne
                        1.1. Taryfa ustala stawki opłat za dystrybucję paliwa gazowego.
                        1.2. Stawki nie zawierają podatku od towarów i usług.
                        4. Zasady rozliczeń
                        4.3. Opłata dystrybucyjna
                        4.3.3. Opłata składa się z opłaty stałej i opłaty zmiennej, według stawek z pkt
                        6.1. właściwych dla obszaru taryfowego.
                        4.3.13. Za przekroczenie mocy umownej pobiera się 6 - krotność stawki opłaty stałej.
                        """)
                .pageBreak()
                .text("6. Stawki opłat\n6.1. Stawki opłat dystrybucyjnych");
        for (Area area : AREAS) {
            int number = AREAS.indexOf(area) + 1;
            tariff.text("6.1.%d. Dla obszaru taryfowego %sego".formatted(number, inLowerCase(area.name())))
                    .table(HEADINGS + ratesOf(area))
                    .text("{1)} Dotyczy gazomierzy przedpłatowych.");
            if (number % 2 == 0 && number < AREAS.size()) {
                tariff.pageBreak();
            }
        }
        return tariff;
    }

    private static String ratesOf(Area area) {
        return """
                W-0{1)} | – | – | %s{1)}
                W-1.1 | %s | – | %s
                W-1.2 | %s | – | ^
                W-2.1 | %s | – | %s
                W-2.2 | %s | – | ^
                W-3.6 | %s | – | %s
                W-3.9 | %s | – | ^
                W-4 | %s | – | %s
                W-5.1 | – | %s | %s
                W-6A.1 | – | %s | %s
                """.formatted(
                        area.rate("8.714"),
                        area.rate("5.43"),
                        area.rate("7.501"),
                        area.rate("6.20"),
                        area.rate("14.10"),
                        area.rate("5.902"),
                        area.rate("15.33"),
                        area.fixed(),
                        area.variable(),
                        area.rate("58.61"),
                        area.rate("271.90"),
                        area.rate("4.804"),
                        area.rate("0.795"),
                        area.rate("3.207"),
                        area.rate("0.768"),
                        area.rate("3.105"));
    }

    private static String inLowerCase(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
