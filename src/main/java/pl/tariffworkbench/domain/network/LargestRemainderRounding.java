package pl.tariffworkbench.domain.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Rounds shares to whole units so that they add up to the rounded total. Each is rounded down, and the missing units go
 * to the largest remainders. A tie goes to the party listed first.
 */
final class LargestRemainderRounding {

    /**
     * Ranking by formula takes a term for each pair of parties. With more parties, the workbook gets the rank as a
     * number.
     */
    private static final int MOST_RANKED_BY_FORMULA = 20;

    /**
     * What a party is due before rounding.
     *
     * @param reasons how the rule reached it
     */
    record Claim(String party, Message label, Term exact, List<Message> reasons) {

        /** Labelled as the party's share. */
        Claim(String party, Term exact, List<Message> reasons) {
            this(party, Message.of("network.share.of", party), exact, reasons);
        }
    }

    record Share(String party, Step whole, List<Message> reasons) {}

    private final List<Claim> claims;
    private final Unit unit;
    private final List<Step> exact = new ArrayList<>();
    private final List<Step> remainders = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();

    /** The total must equal the sum of the claims. It is a parameter because the rule has a shorter formula for it. */
    LargestRemainderRounding(List<Claim> claims, Term total, Unit unit) {
        this.claims = claims;
        this.unit = unit;
        for (Claim claim : claims) {
            int number = exact.size() + 1;
            Step due = claim.exact().named("q" + number, unit, "network.share.exact", claim.label());
            exact.add(due);
            remainders.add(
                    due.minus(due.roundedDown(0)).named("r" + number, unit, "network.share.remainder", claim.label()));
        }

        Step missing = total.rounded(0)
                .minus(Term.sum(exact, due -> due.roundedDown(0)))
                .named("m", unit, "network.share.missing")
                .folded();
        int[] ranks = ranksByRemainder();
        for (int i = 0; i < claims.size(); i++) {
            shares.add(share(i, ranks[i], missing));
        }
    }

    List<Share> shares() {
        return List.copyOf(shares);
    }

    /** Adds a finding for each share, under its party's subject, and returns the shares by party. */
    Map<String, BigDecimal> addFindings(
            Function<String, Finding.Subject> subjectOf, String clause, OutcomeBuilder outcome) {
        Map<String, BigDecimal> byParty = new LinkedHashMap<>();
        for (Share share : shares) {
            byParty.put(share.party(), share.whole().value().round(0));
            outcome.add(Finding.computed(clause, share.whole(), share.reasons().toArray(Message[]::new))
                    .reporting(subjectOf.apply(share.party())));
        }
        if (remainders.stream().anyMatch(Term::isPositive)) {
            outcome.noteReading("", "network.reading.shares");
        }
        return byParty;
    }

    /** Sets a result to the shares by party, with a finding for each. */
    void report(Result<Map<String, BigDecimal>> result, String clause, OutcomeBuilder outcome) {
        result.set(outcome, addFindings(result::entry, clause, outcome));
    }

    private Share share(int index, int rank, Step missing) {
        Claim claim = claims.get(index);
        Step due = exact.get(index);
        boolean roundedUp = missing.exceeds(Term.constant(rank));

        List<Message> reasons = new ArrayList<>(claim.reasons());
        if (remainders.get(index).isPositive()) {
            String key = roundedUp ? "network.share.roundedUp" : "network.share.roundedDown";
            reasons.add(Message.of(key, due.quantity(), missing.quantity(), rank + 1));
        }

        Term whole;
        if (claims.size() == 1) {
            whole = due.rounded(0);
        } else if (claims.size() <= MOST_RANKED_BY_FORMULA) {
            whole = due.roundedDown(0)
                    .plus(missing.minus(ahead(index)).max(Term.ZERO).min(Term.ONE));
        } else {
            whole = due.roundedDown(0)
                    .plus(new CalendarOrCountFact("u", roundedUp ? 1 : 0, unit, Message.of("network.share.topUp")));
        }
        return new Share(claim.party(), whole.named("Q" + (index + 1), unit, claim.label()), reasons);
    }

    /**
     * Each party's rank by remainder, from 0 for the largest. The sort is stable, so ties go to the one listed first.
     */
    private int[] ranksByRemainder() {
        List<Integer> order = IntStream.range(0, claims.size())
                .boxed()
                .sorted(Comparator.comparing(index -> remainders.get(index).value(), Comparator.reverseOrder()))
                .toList();
        int[] ranks = new int[order.size()];
        for (int rank = 0; rank < order.size(); rank++) {
            ranks[order.get(rank)] = rank;
        }
        return ranks;
    }

    /**
     * How many parties rank ahead of this one by remainder, as a formula, so that a workbook can work it out again when
     * an input changes. Two remainders differ by less than 1, so rounding their difference gives 1 or 0.
     */
    private Step ahead(int index) {
        List<Term> oneIfAhead = new ArrayList<>();
        for (int other = 0; other < claims.size(); other++) {
            Term lead = remainders.get(other).minus(remainders.get(index));
            if (other < index) {
                oneIfAhead.add(lead.plus(Term.ONE).roundedDown(0));
            } else if (other > index) {
                oneIfAhead.add(lead.max(Term.ZERO).roundedUp(0));
            }
        }
        return Term.sum(oneIfAhead)
                .named("p" + (index + 1), Unit.NONE, "network.share.ahead")
                .folded();
    }
}
