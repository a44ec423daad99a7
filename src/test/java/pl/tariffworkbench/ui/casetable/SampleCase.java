package pl.tariffworkbench.ui.casetable;

import java.util.List;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;

/** Three November bookings at 6 450 zł a package, and one that is refused. */
final class SampleCase {

    static final Case CASE = Case.EMPTY.withItems(
            List.of(booking("FV 10", "10"), booking("FV 9", "1"), booking("Bad", "1.5"), booking("FV 11", "2")));

    private SampleCase() {}

    static Item booking(String id, String packages) {
        return Fixtures.item("'id': '" + id + "', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'term': 'monthly', "
                + "'from': '2018-11-01', 'to': '2018-11-30', 'group': 'GIM Kawerna 1p', 'packages': " + packages);
    }
}
