package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;

/**
 * The whole comparison of two or more versions on one portfolio. {@code comparison} and {@code impact} compare the last
 * version with the first.
 *
 * @param repricer reprices an item on demand, since the workings are not kept
 */
public record PortfolioComparisonResult(
        VersionComparison comparison,
        PortfolioImpact impact,
        RateAndBillTrends history,
        RepricingMappingQuestions questions,
        Repricer repricer,
        List<Message> impactSummary) {

    /** Sentences under a heading. */
    public record Section(Message heading, List<Message> sentences) {}

    /** There must be at least two versions, all of one family. */
    public static PortfolioComparisonResult of(
            List<TariffVersion> versions, ComparedPortfolio items, Calculator calculator, Progress progress) {
        VersionComparison comparison = new VersionComparison(versions.get(0), Lists.last(versions));
        Repricer repricer = new Repricer(versions, items.mapping(), calculator);
        PortfolioImpact impact = PortfolioImpactCalculation.of(items, comparison, repricer, progress);
        RateTrendBuilder rates = new RateTrendBuilder(versions);
        RateAndBillTrends history = RateAndBillTrends.of(
                versions, rates.trends(items.mapping().conversionFactor()), impact, repricer, progress);
        RepricingMappingQuestions questions = RepricingMappingQuestions.of(items.items(), versions, calculator)
                .plus(rates.needsFactor() ? RepricingMappingQuestions.FACTOR : RepricingMappingQuestions.NONE);
        return new PortfolioComparisonResult(
                comparison, impact, history, questions, repricer, List.copyOf(impact.summary()));
    }

    public List<TariffVersion> versions() {
        return history.versions();
    }

    /** "GSP 1/2018 → GSP 1/2023 → GSP 2027 (draft)". */
    public Phrase title() {
        return versions().stream()
                .map(ComparisonWording::name)
                .reduce((earlier, later) -> Message.of("compare.fromTo", earlier, later))
                .orElseThrow();
    }

    /** The warnings to show wherever the amounts are shown: a draft version, or example customers. */
    public List<Message> caveats() {
        List<Message> drafts = ComparisonWording.drafts(versions());
        return impact.examples() ? Lists.plus(drafts, Message.of("compare.examples.caveat")) : drafts;
    }

    /** With two versions and no price index, the history only repeats the impact. */
    public boolean showsHistory(InflationIndex prices) {
        return versions().size() > 2 || prices.isGiven();
    }

    public List<Message> formulaSummary() {
        return impact.formulas(comparison);
    }

    public List<Message> historySummary(InflationIndex prices) {
        return showsHistory(prices) ? history.summary(prices) : List.of();
    }

    /** The summary as the screen, the clipboard and every export give it. Empty sections are left out. */
    public List<Section> summary(InflationIndex prices) {
        return Stream.of(
                        new Section(Message.of("compare.heading.impact"), impactSummary),
                        new Section(Message.of("compare.heading.changes"), ComparisonSummary.of(comparison)),
                        new Section(Message.of("compare.heading.formulas"), formulaSummary()),
                        new Section(Message.of("history.title"), historySummary(prices)))
                .filter(section -> !section.sentences().isEmpty())
                .toList();
    }

    public List<Message> assumptions(InflationIndex prices) {
        return Stream.of(history.assumption(prices).stream().toList(), impact.assumptions(), history.assumptions())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
