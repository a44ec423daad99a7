package pl.tariffworkbench.analysis.document.clauses;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/**
 * Finds the lines that begin clauses. Many other lines begin with a number too: the contents, the regulator's decision,
 * lists, running headers and references that a line break has cut. So each such line is only a candidate, and the
 * clauses are the rising sequence of candidates that skips the fewest numbers.
 */
final class ClauseStartFinder {

    /**
     * A line of the body, by its index, that may begin a clause. The weight is 1 at most, and less for a doubtful one.
     */
    record Start(int line, ClauseNumber number, double weight) {}

    /** A line that begins with a number: any § sign, the number, its letter and full stop, and the rest of the line. */
    static final Pattern NUMBERED =
            Pattern.compile("(?:- )?[„\"“*# ]*(?<sign>§ ?)?(?<number>[0-9]{1,4}(?:[.,][0-9]{1,3}){0,7})"
                    + "(?<letter>[a-z](?=[. ]))?(?<stop>[.,]{0,2})(?=$|[ *\\p{Lu}])[ *]*(?<rest>.*)");

    /** An amendment's instruction, such as "5. Pkt 5.2 otrzymuje brzmienie:". */
    private static final Pattern INSTRUCTION = Pattern.compile(
            "(?iu)([0-9]{1,2}[.)] ?)?(w |po )?(pkt|punkt|punkcie|rozdzia)\\p{L}*\\.? "
                    + "(?<number>[0-9][0-9.]*).*(brzmieni|dodaje się|skreśla się|uchyla się|zmienia się|zastępuje się).*");

    private static final Pattern ENDS_IN_REFERENCE =
            Pattern.compile("(?iu)(^|\\P{L})(pkt|punkcie|punktu|punktem|punktach|ust|art|poz|nr|dnia)\\.?$");
    private static final Pattern CONTENTS_ENTRY = Pattern.compile("\\.{4}|(\\. ){4}|…{2}");

    private static final double FOR_NO_GAP = 3;
    private static final double UNLIKELY = 0.3;
    private static final int MOST_DIGITS_TO_SPLIT = 6;
    private static final int LEAST_SECTIONS = 3;

    /** The most false candidates that may lie between two clauses. */
    private static final int LOOK_BACK = 400;

    private final ParsedDocument document;
    private final List<TextLine> body;
    private final boolean hasSectionSigns;

    ClauseStartFinder(ParsedDocument document) {
        this.document = document;
        body = document.body();
        hasSectionSigns = Lists.count(body, ClauseStartFinder::beginsSection) >= LEAST_SECTIONS;
    }

    /** Whether clauses are marked with §, as in a regulation, whose paragraph numbers restart in each section. */
    boolean hasSectionSigns() {
        return hasSectionSigns;
    }

    private static boolean beginsSection(TextLine line) {
        Matcher numbered = NUMBERED.matcher(line.text());
        return numbered.matches()
                && numbered.group("sign") != null
                && numbered.group("stop").equals(".");
    }

    List<Start> find() {
        return bestSequence(IntStream.range(0, body.size())
                .boxed()
                .flatMap(index -> candidatesAt(index).stream())
                .toList());
    }

    /** Matches an amendment's instruction at a line. A numbered one may wrap, so the next line is included. */
    static Matcher instructionAt(List<TextLine> body, int index) {
        String text = body.get(index).text();
        boolean wraps = index + 1 < body.size() && Character.isDigit(text.charAt(0)) && !text.endsWith(":");
        return INSTRUCTION.matcher(wraps ? text + " " + body.get(index + 1).text() : text);
    }

    private List<Start> candidatesAt(int index) {
        String text = body.get(index).text();
        Matcher instruction = instructionAt(body, index);
        if (instruction.matches()) {
            return ClauseNumber.leading(instruction.group("number")).stream()
                    .map(number -> new Start(index, number, UNLIKELY))
                    .toList();
        }
        Matcher line = NUMBERED.matcher(text);
        if (!line.matches()
                || hasSectionSigns != (line.group("sign") != null)
                || CONTENTS_ENTRY.matcher(text).find()
                || (index > 0
                        && ENDS_IN_REFERENCE.matcher(body.get(index - 1).text()).find())) {
            return List.of();
        }
        boolean inTable = document.tableAt(body.get(index).place()).isPresent();
        double weight = hasSectionSigns ? 1 : weightOf(line) * (inTable ? UNLIKELY : 1);
        if (weight == 0 || (inTable && line.group("rest").isEmpty())) {
            return List.of();
        }
        String written = line.group("number");
        String letter = Objects.requireNonNullElse(line.group("letter"), "");
        return readingsOf(written).stream()
                .filter(reading -> reading.equals(written)
                        || (!hasSectionSigns && (written + line.group("stop")).matches(".*[.,].*")))
                .flatMap(reading -> ClauseNumber.leading(reading + letter).stream()
                        .map(number -> new Start(index, number, reading.equals(written) ? weight : weight * UNLIKELY)))
                .toList();
    }

    private static double weightOf(Matcher line) {
        String rest = line.group("rest");
        boolean oneLevel = line.group("number").chars().allMatch(Character::isDigit);
        boolean stopped = !line.group("stop").isEmpty();
        if (line.group("number").contains(",") && !stopped) {
            return 0;
        }
        if (rest.isEmpty()) {
            return oneLevel && !stopped ? 0 : 2 * UNLIKELY;
        }
        char first = rest.charAt(0);
        if (Character.isDigit(first) || Character.isLowerCase(first)) {
            boolean isAmount =
                    line.group("number").contains(",") || line.group("stop").contains(",");
            return oneLevel || isAmount || Character.isDigit(first) ? 0 : 2 * UNLIKELY;
        }
        return oneLevel && !stopped ? UNLIKELY : 1;
    }

    /** Text recognition drops dots and takes them for commas, so "42,1" may be 42.1 or 4.2.1. */
    private static List<String> readingsOf(String written) {
        List<String> readings = List.of("");
        boolean splits = written.replaceAll("[.,]", "").length() <= MOST_DIGITS_TO_SPLIT;
        for (char letter : written.replace(',', '.').toCharArray()) {
            readings = readings.stream()
                    .flatMap(start -> splits && letter != '.' && !start.isEmpty() && !start.endsWith(".")
                            ? Stream.of(start + letter, start + "." + letter)
                            : Stream.of(start + letter))
                    .toList();
        }
        return readings.stream()
                .filter(reading -> reading.matches("[1-9][0-9]?(\\.[1-9][0-9]?){0,7}"))
                .toList();
    }

    /**
     * The rising sequence with the best score. A tie goes to the later candidates, since the table of contents comes
     * first.
     */
    private static List<Start> bestSequence(List<Start> candidates) {
        double[] scores = new double[candidates.size()];
        int[] previous = new int[candidates.size()];
        int last = -1;
        for (int index = 0; index < candidates.size(); index++) {
            Start start = candidates.get(index);
            scores[index] = start.weight();
            previous[index] = -1;
            for (int before = Math.max(0, index - LOOK_BACK); before < index; before++) {
                Start earlier = candidates.get(before);
                if (earlier.line() < start.line() && earlier.number().compareTo(start.number()) < 0) {
                    boolean noGap = start.number().comesRightAfter(earlier.number());
                    double score = scores[before] + start.weight() * (noGap ? FOR_NO_GAP : 1);
                    if (score >= scores[index]) {
                        scores[index] = score;
                        previous[index] = before;
                    }
                }
            }
            last = last < 0 || scores[index] >= scores[last] ? index : last;
        }

        Deque<Start> sequence = new ArrayDeque<>();
        for (int index = last; index >= 0; index = previous[index]) {
            sequence.addFirst(candidates.get(index));
        }
        return List.copyOf(sequence);
    }
}
