package pl.tariffworkbench.io.excel.cases;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the tariff's symbols into names that a workbook accepts, each different from the others: Sp, Sp_2, t_0. */
final class ExcelSymbolNames {

    private static final int LONGEST = 40;

    /** Anything but Latin and Greek letters, digits and underscores. */
    private static final Pattern FORBIDDEN = Pattern.compile("[^A-Za-z0-9_ĄĆĘŁŃÓŚŹŻąćęłńóśźżΑ-ΡΣ-Ωα-ω]+");

    /** A name must not read as an address, as S1 does. */
    private static final Pattern BEFORE_DIGITS = Pattern.compile("(?<=\\p{L})(?=\\d)");

    /** R and C mean a row and a column, as W and K do in Polish Excel. */
    private static final Set<String> RESERVED =
            Set.of("r", "c", "rc", "w", "k", "wk", "true", "false", "prawda", "fałsz");

    /** The workbook's own names begin so. */
    private static final List<String> RESERVED_PREFIXES = List.of("total_", "line_", "print_");

    private final Set<String> taken = new HashSet<>();

    String newName(String symbol) {
        String stem = stemOf(symbol);
        String name = RESERVED.contains(folded(stem)) ? stem + "_" : stem;
        for (int number = 2; !taken.add(folded(name)); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    private static String stemOf(String symbol) {
        // The compatibility form turns subscripts into plain digits and letters.
        String plain = Normalizer.normalize(symbol, Normalizer.Form.NFKC);
        String words = FORBIDDEN.matcher(plain).replaceAll(" ").strip().replace(' ', '_');
        String stem = BEFORE_DIGITS
                .matcher(words.substring(0, Math.min(words.length(), LONGEST)))
                .replaceAll("_");
        if (stem.isEmpty()) {
            return "x";
        }
        boolean usable = Character.isLetter(stem.charAt(0))
                && RESERVED_PREFIXES.stream().noneMatch(folded(stem + "_")::startsWith);
        return usable ? stem : "x_" + stem;
    }

    /** Names are the same in any letter case. */
    private static String folded(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
