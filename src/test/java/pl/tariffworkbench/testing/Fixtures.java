package pl.tariffworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.report.TerminalSettlementPrinter;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;

/** What most tests need: the real rules over the shipped tariffs, and items written as in a case file. */
public final class Fixtures {

    public static final TariffLibrary LIBRARY = ShippedTariffs.load();
    public static final Calculator CALCULATOR = new Calculator(AllRules.registry(), LIBRARY);
    public static final Texts ENGLISH = new Texts(Language.ENGLISH);
    public static final Texts POLISH = new Texts(Language.POLISH);

    /** Tests run in the project's folder. */
    public static final Path CASES = Path.of("src/test/resources/cases");

    private Fixtures() {}

    public static TariffVersion version(String id) {
        return LIBRARY.find(id).orElseThrow();
    }

    /** JSON in which single quotes stand for double ones. */
    public static Value json(String text) {
        try {
            return JsonReader.parse(text.replace('\'', '"'));
        } catch (FileProblem e) {
            throw new AssertionError(ENGLISH.of(e.reason()), e);
        }
    }

    /** An item from its fields, with no braces: {@code 'rule': 'deadline', 'tariff': 'gsp-2018', …}. */
    public static Item item(String fields) {
        try {
            return CaseFile.fromJson(json("{'items': [{" + fields + "}]}"))
                    .items()
                    .get(0);
        } catch (FileProblem e) {
            throw new AssertionError(ENGLISH.of(e.reason()), e);
        }
    }

    public static Outcome.Settled settled(String fields) {
        return settled(item(fields), CALCULATOR);
    }

    /** Fails unless the item settles, and unless all that it says can be said in both languages. */
    public static Outcome.Settled settled(Item item, Calculator calculator) {
        Settlement settlement = calculator.settle(item);
        statement(settlement, POLISH);
        String statement = statement(settlement, ENGLISH);
        assertThat(settlement.outcome()).as(statement).isInstanceOf(Outcome.Settled.class);
        return (Outcome.Settled) settlement.outcome();
    }

    public static Refusal refused(String fields) {
        return refused(item(fields), CALCULATOR);
    }

    public static Refusal refused(Item item, Calculator calculator) {
        Settlement settlement = calculator.settle(item);
        statement(settlement, POLISH);
        String statement = statement(settlement, ENGLISH);
        assertThat(settlement.outcome()).as(statement).isInstanceOf(Outcome.Refused.class);
        return ((Outcome.Refused) settlement.outcome()).refusal();
    }

    /** The item's statement with its working, as the command line prints it. */
    public static String statement(Settlement settlement, Texts texts) {
        StringWriter text = new StringWriter();
        new TerminalSettlementPrinter(new PrintWriter(text), texts, CALCULATOR, true).item(settlement);
        return text.toString();
    }

    /** In English, with plain spaces. */
    public static String english(Phrase phrase) {
        return plain(ENGLISH.of(phrase));
    }

    /** In English, a line each. It fails if one of them has no Polish text. */
    public static String english(List<Message> messages) {
        messages.forEach(POLISH::of);
        return messages.stream().map(Fixtures::english).collect(Collectors.joining("\n"));
    }

    public static String plain(String text) {
        return text.replace(NumberFormatter.NO_BREAK_SPACE, ' ');
    }

    public static List<String> notices(Outcome.Settled settled) {
        return settled.notices().stream()
                .map(notice -> english(notice.message()))
                .toList();
    }

    /** Every case file of the tests. Their answers are model-computed. */
    public static List<Case> workedCases() {
        try (Stream<Path> files = Files.list(CASES)) {
            List<Case> cases = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                cases.add(CaseFile.read(file));
            }
            return cases;
        } catch (IOException | FileProblem e) {
            throw new AssertionError(e);
        }
    }
}
