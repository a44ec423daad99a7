package pl.tariffworkbench.io.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;

/** Formats a rate or a bill across versions, for the terminal and the memo. */
public record TrendValueFormatter(InflationIndex prices, Texts texts) {

    /** A rate's name comes with its unit. */
    public String name(TrendAcrossVersions trend) {
        return trend.unit() == Unit.PLN
                ? texts.of(trend.name())
                : texts.get("compare.inUnit", trend.name(), texts.unit(trend.unit()));
    }

    /** "4.42 (102.8 / 71.4)": the value, its index and any real index. */
    public String cell(TrendAcrossVersions trend, int version) {
        return cell(trend, version, " ");
    }

    /** With the indexes under the value, so that the values of a narrow column line up. */
    public String inTwoLines(TrendAcrossVersions trend, int version) {
        return cell(trend, version, "\n");
    }

    private String cell(TrendAcrossVersions trend, int version, String separator) {
        String indexes = Stream.of(TrendAcrossVersions.Measure.INDEX, TrendAcrossVersions.Measure.REAL_INDEX)
                .flatMap(measure -> trend.shown(measure, version, prices).stream())
                .map(texts.numbers()::of)
                .collect(Collectors.joining(NumberFormatter.NO_BREAK_SPACE + "/" + NumberFormatter.NO_BREAK_SPACE));
        return trend.shown(TrendAcrossVersions.Measure.VALUE, version, prices)
                .map(texts.numbers()::of)
                .map(value -> indexes.isEmpty() ? value : value + separator + "(" + indexes + ")")
                .orElseGet(() -> texts.get("compare.value.none"));
    }
}
