package pl.tariffworkbench.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;

/** Four storage bookings under GSP 1/2018, which come to 764 754.79 zł. */
public final class SamplePortfolio {
    public static final String CSV = """
            id,rule,tariff,group,term,from,to,packages,volume,injection,withdrawal
            Zakład Północ,storage.booking,gsp-2018,GIM Kawerna 1p,monthly,2018-11-01,2018-11-30,10,,,
            Ciepłownia,storage.booking,gsp-2018,GIM Sanok 1pe,long,2018-04-15,2019-04-14,,20000,7.5,18
            Huta,storage.booking,gsp-2018,MZW1r,monthly,2019-03-01,2019-03-31,,,,12.5
            Obrót,storage.booking,gsp-2018,GIM Sanok 1p,weekly,2018-09-26,2018-10-09,4,,,
            """;

    public static final Case CASE = Case.EMPTY.withItems(List.of(
            booking("Zakład Północ", "GIM Kawerna 1p", "monthly", "2018-11-01", "2018-11-30", "'packages': 10"),
            booking(
                    "Ciepłownia",
                    "GIM Sanok 1pe",
                    "long",
                    "2018-04-15",
                    "2019-04-14",
                    "'volume': 20000, 'injection': 7.5, 'withdrawal': 18"),
            booking("Huta", "MZW1r", "monthly", "2019-03-01", "2019-03-31", "'withdrawal': 12.5"),
            booking("Obrót", "GIM Sanok 1p", "weekly", "2018-09-26", "2018-10-09", "'packages': 4")));

    public static final ComparedPortfolio ITEMS = ComparedPortfolio.of(BilingualText.verbatim("Bookings"), CASE);

    private SamplePortfolio() {}

    public static Path writeTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("bookings.csv"), CSV);
    }

    private static Item booking(String id, String group, String term, String from, String to, String quantities) {
        return Fixtures.item("""
                'id': '%s', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': '%s', 'term': '%s',
                'from': '%s', 'to': '%s', %s""".formatted(id, group, term, from, to, quantities));
    }
}
