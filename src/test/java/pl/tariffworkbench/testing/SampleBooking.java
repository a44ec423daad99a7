package pl.tariffworkbench.testing;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.ui.state.Workbench;

/** A booking for tests that need something in the open case, which starts empty. It costs 516 000.00 zł. */
public final class SampleBooking {

    public static final Item ITEM = Fixtures.item("""
            'id': 'Booking A', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p',
            'term': 'monthly', 'from': '2018-05-01', 'to': '2018-10-31', 'packages': 10""");

    private SampleBooking() {}

    /** Opens a case that holds the booking alone, with nothing to save. */
    public static void openIn(Workbench workbench) {
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(ITEM)), Optional.empty());
    }
}
