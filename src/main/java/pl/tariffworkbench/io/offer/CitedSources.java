package pl.tariffworkbench.io.offer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.Texts;

/** Collects the tariff versions and the clauses that an offer's outcomes use, for its list of sources. */
public final class CitedSources {
    /** Clause 5.1.10 follows 5.1.9. */
    private static final Comparator<String> BY_NUMBER = Comparator.comparing(
            clause -> Pattern.compile("\\d+").matcher(clause).replaceAll(number -> "%9s".formatted(number.group())));

    /** A version's published title, with lines for its source and the clauses used. */
    public record Citation(String title, List<String> details) {}

    private final Map<String, TariffVersion> versions = new LinkedHashMap<>();
    private final Map<String, Set<String>> clauses = new HashMap<>();

    void add(Outcome outcome) {
        outcome.versions().forEach(version -> cite(version, ""));
        for (Line line : outcome.lines()) {
            OutcomeClauseVersionFinder.of(line, outcome).ifPresent(version -> cite(version, line.clause()));
        }
        OutcomeClauseVersionFinder.of(outcome)
                .ifPresent(version -> outcome.findings().forEach(finding -> cite(version, finding.clause())));
        Term all = Term.sum(outcome.lines().stream().map(Line::working).toList());
        TermTraversal.find(Figure.class, all).forEach(figure -> cite(figure.version(), figure.citedClause()));
    }

    public List<TariffVersion> versions() {
        return List.copyOf(versions.values());
    }

    /** The names of the versions that are not published. */
    List<String> drafts() {
        return versions.values().stream()
                .filter(TariffVersion::isDraft)
                .map(TariffVersion::name)
                .toList();
    }

    public List<Citation> citations(Texts texts) {
        return versions.values().stream()
                .map(version -> citation(version, texts))
                .toList();
    }

    private Citation citation(TariffVersion version, Texts texts) {
        List<String> details = new ArrayList<>();
        if (!version.publication().source().isBlank()) {
            details.add(version.publication().source());
        }
        List<String> used = requireNonNull(clauses.get(version.id())).stream()
                .sorted(BY_NUMBER)
                .toList();
        if (!used.isEmpty()) {
            details.add(texts.get("offer.clauses", used));
        }
        return new Citation(texts.of(version.title()), details);
    }

    private void cite(TariffVersion version, String cited) {
        versions.putIfAbsent(version.id(), version);
        Set<String> ofVersion = clauses.computeIfAbsent(version.id(), id -> new HashSet<>());
        Arrays.stream(cited.split(",", -1))
                .map(String::strip)
                .filter(clause -> !clause.isEmpty())
                .forEach(ofVersion::add);
    }
}
