package pl.tariffworkbench.io.document.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The limits of a group as a tariff prints them: {@code b ≤ 110}, {@code 110 < b ≤ 710} or {@code b > 710}. */
public record PrintedGroupLimits(String symbol, Optional<String> above, Optional<String> upTo) {

    private static final String NUMBER = "[0-9][0-9 ]{0,14}(?:,[0-9]+)?";
    private static final Pattern PRINTED = Pattern.compile("(?:(?<from>" + NUMBER + ") ?< ?)?(?<symbol>\\p{Ll}) ?"
            + "(?:(?:≤|⩽|<=) ?(?<to>" + NUMBER + ")|> ?(?<over>" + NUMBER + "))");

    public static Optional<PrintedGroupLimits> of(String text) {
        Matcher band = PRINTED.matcher(text);
        if (!band.matches()) {
            return Optional.empty();
        }
        return Optional.of(new PrintedGroupLimits(
                band.group("symbol"),
                Optional.ofNullable(band.group("from"))
                        .or(() -> Optional.ofNullable(band.group("over")))
                        .map(String::strip),
                Optional.ofNullable(band.group("to"))));
    }
}
