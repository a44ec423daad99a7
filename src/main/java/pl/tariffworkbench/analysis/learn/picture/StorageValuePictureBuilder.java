package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture.Bar;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture.Panel;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** What a store earns, as bars: its sales, its purchases and its value, then any fees and what is left after them. */
final class StorageValuePictureBuilder {

    private StorageValuePictureBuilder() {}

    static BarChartPicture of(WorkedExample valued, List<WorkedExample> fees) {
        List<Phrase> rows = new ArrayList<>();
        List<Bar> bars = new ArrayList<>();
        valued.symbols().filter(symbol -> symbol.unit() == Unit.PLN).forEach(amount -> {
            rows.add(amount.meaning());
            bars.add(Bar.of(amount.meaning(), amount.value(), RevealableResults.of(valued.item(), amount)));
        });

        Rational margin =
                Rational.of(StorageValueRule.VALUE.in(valued.outcome()).orElseThrow());
        for (WorkedExample fee : fees) {
            Rational net = fee.outcome().net().exact();
            rows.add(fee.name());
            bars.add(Bar.of(fee.name(), net, fee.sourcesOfNet()));
            margin = margin.minus(net);
        }
        if (!fees.isEmpty()) {
            Message label = Message.of("learn.value.margin");
            rows.add(label);
            bars.add(Bar.of(label, margin, RevealableResults.TOTAL));
        }
        return new BarChartPicture(rows, List.of(new Panel(valued.rule().title(), Unit.PLN, bars, true)));
    }
}
