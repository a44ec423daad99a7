package pl.tariffworkbench.analysis.whatif;

import java.util.List;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;

/** Items for the tests of what-if questions. Their amounts are model-computed from the tariffs' rates. */
public final class Studies {
    /** 10 packages at 4 300 zł, with November's coefficient of 1.5. */
    public static final String PACKAGES = "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p',"
            + " 'term': 'monthly', 'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10";

    public static final String WEEK = "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p',"
            + " 'term': 'weekly', 'from': '2018-11-05', 'to': '2018-11-11', 'packages': 10";

    public static final String FLEXIBLE_YEAR =
            "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Sanok 1pe',"
                    + " 'term': 'long', 'from': '2018-04-15', 'to': '2019-04-14', 'volume': 20000, 'injection': 7.5, 'withdrawal': 18";

    public static final String DEARER_WITHDRAWAL =
            "{'table': 'rates', 'column': 'withdrawal', 'percent': 8, 'from': '2018-10-01'}";

    private Studies() {}

    /** An item with the fields of its {@code whatIf}. */
    public static Item item(String fields, String study) {
        return Fixtures.item(fields + ", 'whatIf': {" + study + "}");
    }

    static List<PricedVariant> priced(String fields, String... scenarios) {
        return PricedVariant.allOf(
                item(fields, "'scenarios': [" + String.join(",", scenarios) + "]"),
                Fixtures.CALCULATOR,
                Progress.IGNORED);
    }

    static Sweep sweep(String fields, String study) {
        Item item = item(fields, study);
        List<PricedVariant> variants = PricedVariant.allOf(item, Fixtures.CALCULATOR, Progress.IGNORED);
        return Sweep.of(variants, item.study().sweep(), UnaryOperator.identity(), Fixtures.CALCULATOR, Progress.IGNORED)
                .orElseThrow();
    }
}
