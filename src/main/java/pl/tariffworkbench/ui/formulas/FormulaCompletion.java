package pl.tariffworkbench.ui.formulas;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.formula.FormulaName;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/**
 * The auto-completion suggestions for the word at the caret of a formula.
 *
 * @param word the part of the text that a suggestion replaces
 */
record FormulaCompletion(TextSpan word, List<FormulaCompletion.Suggestion> suggestions) {

    static final FormulaCompletion NONE = new FormulaCompletion(new TextSpan(0, 0), List.of());

    /** Shorter words would match nearly every meaning. */
    private static final int LETTERS_TO_SEARCH_MEANINGS = 3;

    private static final Pattern WORD_BEFORE = Pattern.compile("\\p{L}[\\p{L}\\d_.]*(\\[[^\\]]*)?\\z");
    private static final Pattern COMPARED_TEXT =
            Pattern.compile("(?<name>[\\p{L}\\d_]+(\\[[^\\]]*])?)\\s*(=|<>)\\s*\"(?<begun>[^\"]*)\\z");
    private static final Pattern WORD_AFTER = Pattern.compile("[\\p{L}\\d_.]*");

    /**
     * One name or function.
     *
     * @param spellings the spellings, in either language, that typed text is matched against as a prefix
     */
    record Suggestion(String text, String meaning, List<String> spellings) {

        boolean begins(String folded) {
            return spellings.stream()
                    .anyMatch(spelling -> FormulaFunction.folded(spelling).startsWith(folded));
        }

        /** Whether this refers to a figure that has no symbol. Formulas seldom use those, so they are listed last. */
        boolean isReference() {
            return text.endsWith("]");
        }
    }

    /** The suggestions shown while typing. None if no word is begun, or if the word already equals a suggestion. */
    static FormulaCompletion whileTyping(String text, int caret, FormulaVocabulary names, Texts texts) {
        FormulaCompletion found = onRequest(text, caret, names, texts);
        String typed = found.word().in(text);
        boolean complete = found.suggestions().stream()
                .anyMatch(suggestion -> suggestion.text().equals(typed));
        return typed.isEmpty() || complete ? NONE : found;
    }

    /** The suggestions shown on request. If no word is begun, these are all symbols, functions and references. */
    static FormulaCompletion onRequest(String text, int caret, FormulaVocabulary names, Texts texts) {
        String before = text.substring(0, caret);
        if (before.chars().filter(letter -> letter == '"').count() % 2 == 1) {
            return ofText(text, caret, names, texts);
        }
        Matcher begun = WORD_BEFORE.matcher(before);
        Matcher rest = WORD_AFTER.matcher(text).region(caret, text.length());
        TextSpan word =
                begun.find() && rest.lookingAt() ? new TextSpan(begun.start(), rest.end()) : new TextSpan(caret, caret);
        String typed = FormulaFunction.folded(text.substring(word.start(), caret));

        List<Suggestion> all = Stream.concat(
                        names.names().stream().map(name -> of(name, texts)),
                        Arrays.stream(FormulaFunction.values()).map(function -> of(function, texts)))
                .toList();
        Stream<Suggestion> bySpelling = all.stream().filter(suggestion -> suggestion.begins(typed));
        Stream<Suggestion> byMeaning = all.stream()
                .filter(suggestion -> typed.length() >= LETTERS_TO_SEARCH_MEANINGS
                        && FormulaFunction.folded(suggestion.meaning()).contains(typed));
        return new FormulaCompletion(
                word,
                Stream.concat(bySpelling, byMeaning)
                        .distinct()
                        .sorted(Comparator.comparing(Suggestion::isReference))
                        .toList());
    }

    /** Completes a quoted text that is compared with a name, using the text values that the name can have. */
    private static FormulaCompletion ofText(String text, int caret, FormulaVocabulary names, Texts texts) {
        Matcher compared = COMPARED_TEXT.matcher(text.substring(0, caret));
        if (!compared.find()) {
            return NONE;
        }
        String typed = FormulaFunction.folded(compared.group("begun"));
        List<Suggestion> fitting = names.textsOf(compared.group("name")).entrySet().stream()
                .map(choice -> new Suggestion(
                        '"' + choice.getKey() + '"',
                        texts.of(choice.getValue()),
                        List.of(choice.getKey(), texts.of(choice.getValue()))))
                .filter(suggestion -> suggestion.begins(typed))
                .toList();
        int end = text.startsWith("\"", caret) ? caret + 1 : caret;
        return new FormulaCompletion(new TextSpan(compared.start("begun") - 1, end), fitting);
    }

    private static Suggestion of(FormulaName name, Texts texts) {
        String meaning = texts.of(name.meaning());
        return new Suggestion(
                name.symbol(),
                name.unit() == Unit.NONE ? meaning : meaning + " · " + texts.unit(name.unit()),
                List.of(name.symbol()));
    }

    private static Suggestion of(FormulaFunction function, Texts texts) {
        BilingualText spelling = function.spelling();
        return new Suggestion(
                texts.of(spelling) + (function.takesArguments() ? "(" : "()"),
                texts.of(function.help()),
                List.of(spelling.english(), spelling.polish()));
    }
}
