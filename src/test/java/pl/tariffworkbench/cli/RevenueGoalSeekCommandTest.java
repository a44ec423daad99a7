package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.testing.SamplePortfolio;

class RevenueGoalSeekCommandTest {

    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();
    private Path bookings;
    private Path draft;

    @BeforeEach
    void writePortfolio() throws IOException {
        bookings = SamplePortfolio.writeTo(folder);
        draft = folder.resolve("draft.json");
    }

    @Test
    void writesADraftThatPassesTheChecksAndEarnsTheRevenueInAComparison() {
        assertThat(seek("--revenue", "850 000 zł")).isZero();
        assertThat(terminal.out()).contains("under the target of 850 000.00 zł", "§ 9(3)", "764 754.79 zł");
        assertThat(run("check", draft.toString())).isZero();

        terminal.clear();
        assertThat(run("compare", "gsp-2018", draft.toString(), "--case", bookings.toString(), "--json"))
                .isZero();

        Matcher total = Pattern.compile("\"impact\": \\{\\s*\"old\": 764754.79,\\s*\"new\": ([\\d.]+)")
                .matcher(terminal.out());
        assertThat(total.find()).isTrue();
        assertThat(Double.parseDouble(total.group(1))).isBetween(849_575.0, 850_000.0);
    }

    @Test
    void aLimitThatPreventsTheTargetIsNamedAndStillGivesTheNearestDraft() {
        assertThat(seek("--revenue", "850000", "--cap", "5")).isOne();

        assertThat(terminal.out()).contains("cannot be reached", "The cap of 5%");
        assertThat(draft).isNotEmptyFile();
    }

    @Test
    void refusesUnusableArgumentsAndWritesNothing() throws IOException {
        assertThat(seek("--revenue", "-5")).isEqualTo(2);
        assertThat(seek("--revenue", "850000", "--move", "pakages")).isEqualTo(2);
        assertThat(seek("--revenue", "850000", "--id", "gsp-2023")).isEqualTo(2);
        Files.writeString(bookings, SamplePortfolio.CSV.replace(",10,,,", ",ten,,,"));
        assertThat(seek("--revenue", "850000")).isEqualTo(2);

        assertThat(terminal.err()).contains("--revenue", "Did you mean “packages”?", "Give another", "1 of 4");
        assertThat(draft).doesNotExist();
    }

    private int seek(String... options) {
        List<String> arguments = new ArrayList<>(
                List.of("goal-seek", "gsp-2018", "--case", bookings.toString(), "--out", draft.toString()));
        arguments.addAll(List.of(options));
        return run(arguments.toArray(String[]::new));
    }

    private int run(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--lang", "en"));
        return terminal.run(folder.resolve("home"), all);
    }
}
