package pl.tariffworkbench.io.document.typeset;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Computes Word's automatic paragraph numbers, which are not stored in the text. Most clause numbers are such numbers.
 */
final class DocxParagraphNumbering {

    private static final int LEVELS = 9;
    private static final int DEEPEST_STYLE = 10;
    private static final Pattern LEVEL_NUMBER = Pattern.compile("%([1-9])");
    private static final List<String> ROMAN_UNITS = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");

    private final Map<String, DocxElement> lists;
    private final Map<String, DocxElement> definitions;
    private final Map<String, DocxElement> styles;

    /**
     * The counts by list definition and level, since lists that share a definition share its counts. A level not yet
     * begun is absent.
     */
    private final Map<String, Map<Integer, Integer>> counters = new HashMap<>();

    private final Set<String> begun = new HashSet<>();

    DocxParagraphNumbering(Optional<DocxElement> numbering, Optional<DocxElement> styles) {
        lists = byId(numbering, "num", "numId");
        definitions = byId(numbering, "abstractNum", "abstractNumId");
        this.styles = byId(styles, "style", "styleId");
    }

    /** Advances the count, and returns the paragraph's number; empty if it has none. */
    String next(DocxElement paragraph) {
        String listId = inherited(paragraph, "numId").orElse("");
        DocxElement list = lists.get(listId);
        String definitionId = list == null ? "" : list.value("abstractNumId").orElse("");
        DocxElement definition = definitions.get(definitionId);
        if (list == null || definition == null) {
            return "";
        }
        int depth = inherited(paragraph, "ilvl")
                .filter(text -> text.matches("[0-8]"))
                .map(Integer::valueOf)
                .orElse(0);
        Map<Integer, Integer> counts = counters.computeIfAbsent(definitionId, unused -> new HashMap<>());
        IntFunction<Optional<DocxElement>> level = at -> ofLevel(list, "lvlOverride", at)
                .flatMap(override -> override.find("lvl"))
                .or(() -> ofLevel(definition, "lvl", at));
        IntUnaryOperator start =
                at -> level.apply(at).flatMap(found -> found.number("start")).orElse(1);

        counts.merge(depth, start.applyAsInt(depth), (count, unused) -> count + 1);
        if (begun.add(listId + "/" + depth)) {
            ofLevel(list, "lvlOverride", depth)
                    .flatMap(override -> override.number("startOverride"))
                    .ifPresent(restart -> counts.put(depth, restart));
        }
        IntStream.range(0, depth).forEach(above -> counts.putIfAbsent(above, start.applyAsInt(above)));
        IntStream.range(depth + 1, LEVELS).forEach(counts::remove);

        IntFunction<String> format =
                at -> level.apply(at).flatMap(found -> found.value("numFmt")).orElse("decimal");
        if (format.apply(depth).equals("bullet")) {
            return "–";
        }
        String template =
                level.apply(depth).flatMap(found -> found.value("lvlText")).orElse("");
        return LEVEL_NUMBER.matcher(template).replaceAll(match -> {
            int at = Integer.parseInt(match.group(1)) - 1;
            return written(counts.getOrDefault(at, 1), format.apply(at));
        });
    }

    private Optional<String> inherited(DocxElement paragraph, String setting) {
        Optional<String> found = paragraph.value("pPr", "numPr", setting);
        Optional<DocxElement> style = paragraph.value("pPr", "pStyle").map(styles::get);
        for (int step = 0; found.isEmpty() && style.isPresent() && step < DEEPEST_STYLE; step++) {
            found = style.get().value("pPr", "numPr", setting);
            style = style.get().value("basedOn").map(styles::get);
        }
        return found;
    }

    private static String written(int count, String format) {
        String letter = Character.toString('A' + Math.floorMod(count - 1, 26));
        String roman =
                count < 1 || count >= 40 ? String.valueOf(count) : "X".repeat(count / 10) + ROMAN_UNITS.get(count % 10);
        return switch (format) {
            case "lowerLetter" -> letter.toLowerCase(Locale.ROOT);
            case "upperLetter" -> letter;
            case "lowerRoman" -> roman.toLowerCase(Locale.ROOT);
            case "upperRoman" -> roman;
            case "none" -> "";
            default -> String.valueOf(count);
        };
    }

    private static Optional<DocxElement> ofLevel(DocxElement parent, String name, int level) {
        return parent.children(name).stream()
                .filter(child -> child.attribute("ilvl").equals(String.valueOf(level)))
                .findFirst();
    }

    private static Map<String, DocxElement> byId(Optional<DocxElement> part, String name, String id) {
        Map<String, DocxElement> byId = new HashMap<>();
        part.ifPresent(root -> root.children(name).forEach(child -> byId.put(child.attribute(id), child)));
        return byId;
    }
}
