package pl.tariffworkbench.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.ui.grid.GridViewModel;

class FormViewModelTest {

    private static final String BOOKING = "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'term': 'monthly', "
            + "'from': '2018-11-01', 'to': '2018-11-30', 'group': 'GIM Kawerna 1p', 'packages': 10";

    @TempDir
    Path folder;

    private FormHost host;

    @BeforeEach
    void createHost() {
        host = new FormHost(folder);
    }

    @Test
    void keystrokesInOneFieldAreOneStepToUndo() {
        FormViewModel form = host.open(Fixtures.item(BOOKING));

        form.type("packages", "2");
        form.type("packages", "20");
        assertThat(host.net()).isEqualByComparingTo("129000");

        host.history().undo();
        assertThat(form.fieldState("packages").text()).isEqualTo("10");
        assertThat(host.history().canUndo().get()).isFalse();
    }

    @Test
    void halfTypedTextIsKeptAndExplained() {
        FormViewModel form = host.open(Fixtures.item(BOOKING));

        form.type("to", "31.12.20");
        assertThat(form.fieldState("to").problem()).isPresent();
        assertThat(form.fieldState("to").text()).isEqualTo("31.12.20");
        assertThat(host.problem("to")).contains("is not a date");

        form.type("to", "31.12.2018");
        assertThat(form.fieldState("to").problem()).isEmpty();
        assertThat(form.item().inputs().find("to")).contains(Value.of("2018-12-31"));
    }

    @Test
    void valueLeavesWithItsFieldAndComesBack() {
        Item original = Fixtures.item(BOOKING);
        FormViewModel form = host.open(original);

        form.type("group", "GIM Kawerna 1r");
        form.type("volume", "1000");
        assertThat(host.names()).contains("volume").doesNotContain("packages");
        assertThat(host.net()).isPositive();

        form.type("group", "GIM Kawerna 1p");
        assertThat(form.item()).isEqualTo(original);
    }

    @Test
    void choiceThatTheNewVersionLacksIsRefusedBesideItsField() {
        FormViewModel form = host.open(Fixtures.item(BOOKING.replace("1p", "90/40 1p")));

        form.chooseVersions(VersionRequest.named("gsp-2023"));

        assertThat(host.problem("group")).contains("is not offered");
        assertThat(host.names()).contains("packages");
    }

    @Test
    void refusalOfAFieldOutOfSightStandsAboveTheForm() {
        FormViewModel form = host.open(Fixtures.item(BOOKING.replace("11-30", "11-20")));
        assertThat(form.generalProblem()).isEmpty();

        form.restrictTo(List.of("packages"));

        assertThat(host.names()).containsExactly("packages");
        assertThat(form.generalProblem()).isPresent();
    }

    @Test
    void valueFromAFileThatDoesNotApplyStaysUntilItIsRemoved() {
        FormViewModel form = host.open(Fixtures.item(BOOKING + ", 'volume': 1000"));

        form.type("packages", "1");
        assertThat(host.problem("volume")).contains("does not go with");

        form.clear("volume");
        assertThat(host.names()).doesNotContain("volume");
        assertThat(host.net()).isEqualByComparingTo("6450");
    }

    @Test
    void misspeltAndMisshapenFieldsAreShownAndCanBeRemoved() {
        FormViewModel form = host.open(Fixtures.item(BOOKING
                + ", 'pakages': 3, 'curtailments': 5, 'changes': [{'from': '2018-11-11', 'factor': 1, 'x': 2}]"));
        assertThat(form.entered().unrecognised())
                .extracting(InputWithoutField::path)
                .containsExactly("pakages", "curtailments", "changes[1].x");
        assertThat(Fixtures.english(form.entered().unrecognised().get(0).advice()))
                .contains("Packages");

        IntStream.range(0, 3)
                .forEach(turn -> form.remove(form.entered().unrecognised().get(0)));

        assertThat(form.entered().unrecognised()).isEmpty();
        assertThat(host.net()).isEqualByComparingTo("64500");
    }

    @Test
    void unknownRuleIsExplained() {
        FormViewModel form = host.open(Fixtures.item("'rule': 'storage.bookng', 'packages': 1"));

        assertThat(form.visible().all()).isEmpty();
        assertThat(Fixtures.english(form.generalProblem().orElseThrow())).contains("storage.booking");
    }

    @Test
    void fieldsUnlikeTheBaselineAreMarkedAndCanBePutBack() {
        Item baseline = Fixtures.item(BOOKING);
        FormViewModel form = host.open(baseline);
        form.compareWith(Optional.of(baseline));

        form.type("packages", "10.0");
        form.type("to", "2018-12-31");
        form.chooseVersions(VersionRequest.named("gsp-2023"));
        assertThat(host.names().stream().filter(form::differs)).containsExactly("to");
        assertThat(form.differs(FormViewModel.TARIFF)).isTrue();

        form.revert("to");
        form.revert(FormViewModel.TARIFF);
        assertThat(host.net()).isEqualByComparingTo("64500");
    }

    @Test
    void optionalGroupGoesWithItsLastValue() {
        FormViewModel form = host.openExample("network.estimate");

        form.type("reading.date", "");
        assertThat(host.problem("reading.date")).contains("needed");
        form.type("reading.value", "");

        assertThat(form.item().inputs().find("reading")).isEmpty();
        assertThat(host.outcome()).isInstanceOf(Outcome.Settled.class);
    }

    @Test
    void repeatedHourOffersBothReadings() {
        FormViewModel form = host.openExample("transit.capacity");
        form.type("product", "within-day");
        form.type("start", "30.10.2016 2:00");
        assertThat(host.problem("start")).contains("happens twice");

        form.set("start", form.fieldState("start").options().get(1).value(), "");

        assertThat(form.item().inputs().find("start")).contains(Value.of("2016-10-30T02:00+01:00"));
        assertThat(host.net()).isPositive();
    }

    /** Every text on show is typed back in, as if the user had copied the form by hand. */
    @ParameterizedTest
    @EnumSource(Language.class)
    void everyWorkedItemSurvivesFormSaveAndReopen(Language language) throws FileProblem {
        host.speak(language);
        for (Case worked : Fixtures.workedCases()) {
            List<Item> shown = new ArrayList<>();
            for (Item item : worked.items()) {
                FormViewModel form = host.open(item);
                shown.add(form.item());

                form.visible().all().forEach(field -> retype(form, field));
                Settlement retyped = Fixtures.CALCULATOR.settle(form.item());
                assertThat(retyped.isAsExpected())
                        .as(Fixtures.statement(retyped, Fixtures.ENGLISH))
                        .isTrue();
            }
            Path file = folder.resolve("case.json");
            CaseFile.write(worked.withItems(shown), file);
            assertThat(CaseFile.read(file)).isEqualTo(worked);
        }
    }

    private static void retype(FormViewModel form, Field<?> field) {
        if (form.item().inputs().find(field.name()).isEmpty()) {
            return;
        }
        if (field.kind() instanceof CompositeFieldKind group) {
            group.fields().stream()
                    .map(member -> field.name() + "." + member.name())
                    .forEach(path -> form.type(path, form.fieldState(path).text()));
        } else if (FieldValueTextConverter.fitsOneLine(field.kind())) {
            form.type(field.name(), form.fieldState(field.name()).text());
        } else {
            GridViewModel grid = form.table(field.name()).grid();
            grid.selectAll();
            grid.cut();
            grid.paste();
        }
    }
}
