package pl.tariffworkbench.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;

/** Drives the forms through the what-if screen. */
class FormJourneyTest extends Journey {

    @BeforeEach
    void openTheCalculator() {
        start(Language.ENGLISH);
        clickOn("#go-what-if");
    }

    /** One input of a worked item is spoilt, then typed in, and the screen must come to the worked answer. */
    @Test
    void everyRuleGivesItsWorkedAnswer() {
        for (Rule rule : AllRules.registry().rules()) {
            Item worked = workedItemOf(rule);
            Field<?> field = rule.fields().stream()
                    .filter(candidate -> worked.inputs().find(candidate.name()).isPresent())
                    .filter(candidate -> !(candidate.kind() instanceof CompositeFieldKind))
                    .min(Comparator.comparing(candidate -> !isTyped(candidate.kind())))
                    .orElse(rule.fields().get(0));
            open(worked.withInputs(worked.inputs().without(field.name())));

            enter(field, "#field-" + field.name(), worked);
            waitForJobs();

            Settlement settlement = Fixtures.CALCULATOR.settle(current());
            assertThat(settlement.isAsExpected())
                    .as(Fixtures.statement(settlement, Fixtures.ENGLISH))
                    .isTrue();
            waitUntil(() -> allShown("#lines").contains(firstAnswer(worked)));
        }
    }

    @Test
    void curtailmentIsPastedIntoTheEnlargedTableAndItsHourChosen() {
        open(Fixtures.item("'rule': 'storage.booking', 'tariff': 'gsp-2018', 'term': 'monthly', 'packages': 10, "
                + "'from': '2018-10-01', 'to': '2018-10-31', 'group': 'GIM Kawerna 1p'"));
        user.copy("Start\tHours\tCause\tDirection\tCapacity lost\n28.10.2018 02:00\t5\toperator\tboth\t100\n");

        press("#open-curtailments");
        press("#enlarge-curtailments");
        press("#paste-curtailments");
        assertThat(allShown(".large-table")).contains("happens twice");
        press("#hour-1");
        press("#table-done");

        assertThat(Fixtures.ENGLISH.value(current().inputs())).contains("2018-10-28T02:00+01:00");
        assertThat(Fixtures.settled(current(), Fixtures.CALCULATOR).lines()).hasSize(2);
        assertThat(allShown(".rule-form")).contains("28 Oct 2018 02:00+01:00");
    }

    @Test
    void halfTypedDayStaysThroughAChangeOfLanguage() {
        open(ExampleItems.of(AllRules.registry().find("deadline").orElseThrow(), "1"));

        type("#field-date", "3.12.20");
        clickOn("#language-pl");

        assertThat(shown("#field-date")).isEqualTo("3.12.20");
        assertThat(allShown(".rule-form")).contains(text("core.date.unreadable", "3.12.20"));
    }

    @Test
    void aGroupIsFoundByItsPlainWordsWhichThenStandUnderItsCode() {
        open(Fixtures.item("'rule': 'storage.booking', 'tariff': 'gsp-2018', 'term': 'monthly', 'packages': 10, "
                + "'from': '2018-10-01', 'to': '2018-10-31', 'group': 'GIM Kawerna 1p'"));
        assertThat(allShown(".rule-form")).contains("GIM Kawerna · Firm · Packages");

        clickOn("#field-group").write("sanok", 0).type(KeyCode.ESCAPE);
        assertThat(allShown("#field-group").strip()).isEqualTo("GIM Kawerna 1p");

        clickOn("#field-group").write("wierzchowice firm flexible", 0).type(KeyCode.ENTER);

        assertThat(current().inputs().find("group")).contains(Value.of("MZW1pe"));
        assertThat(allShown(".rule-form")).contains("MZW1pe", "Wierzchowice · Firm · Flexible package");
    }

    @Test
    void theHelpBarExplainsTheRuleAndThenTheFieldInUse() {
        assertThat(shown("#help-bar")).isEqualTo(text("storage.booking.summary"));

        clickOn("#field-packages");

        assertThat(shown("#help-bar")).contains(text("storage.field.packages.help"));
    }

    @Test
    void aLongWorkingIsShownInParts() {
        String weights = IntStream.rangeClosed(1, 60)
                .mapToObj(party -> "'P" + party + "': " + party)
                .collect(Collectors.joining(", "));
        open(Fixtures.item(
                "'rule': 'network.split', 'tariff': 'cmc-2013', 'quantity': 1000, 'weights': {" + weights + "}"));
        interact(() -> lookup("#lines").queryListView().getSelectionModel().selectFirst());
        assertThat(allShown("#lines")).contains("Part 1 of 3", "Weights, P1\n").doesNotContain("Weights, P30");

        interact(lookup((Node node) -> "more-working".equals(node.getId()) && isInView(node))
                .queryAs(Hyperlink.class)::fire);

        assertThat(allShown("#lines")).contains("Part 2 of 3", "Weights, P30");
    }

    @Test
    void aValueThatIsNotOfferedStaysInItsBoxAndAListOpensBesideIt() {
        open(Fixtures.item(
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'term': 'hourly', 'group': 'GIM Kawerna 1p'"));
        assertThat(allShown("#field-term")).contains("hourly");

        clickOn("#field-tariff");

        Node box = lookup("#field-tariff").query();
        double foot = box.localToScreen(box.getLayoutBounds()).getMaxY();
        assertThat(listWindows())
                .filteredOn(PopupWindow.class::isInstance)
                .singleElement()
                .satisfies(list -> assertThat(list.getY()).isBetween(foot - 20, foot + 20));
    }

    private void enter(Field<?> field, String query, Item worked) {
        FormViewModel source = new FormViewModel(workbench, worked, (topic, item) -> {});
        if (field.kind() instanceof CompositeFieldKind group) {
            press("#open-" + field.name());
            group.fields()
                    .forEach(member -> type(
                            query + "-" + member.name(),
                            source.fieldState(field.name() + "." + member.name())
                                    .text()));
        } else if (isTyped(field.kind())) {
            type(query, source.fieldState(field.name()).text());
        } else if (FieldValueTextConverter.fitsOneLine(field.kind())) {
            DropDownOption option = source.fieldState(field.name()).chosen().orElseThrow();
            DropDownOption listed = source.fieldState(field.name()).described(option);
            interact(() -> lookup(query).<DropDownOption>queryComboBox().setValue(listed));
        } else {
            source.table(field.name()).grid().selectAll();
            source.table(field.name()).grid().copy();
            press("#paste-" + field.name());
        }
    }

    /** By keyboard, since the field may be scrolled out of the pointer's reach. */
    private void type(String query, String typed) {
        TextInputControl control = lookup(query).queryTextInputControl();
        interact(() -> {
            control.requestFocus();
            control.selectAll();
        });
        write(Fixtures.plain(typed), 0);
    }

    private void press(String button) {
        interact(lookup(button).queryButton()::fire);
    }

    private void open(Item item) {
        interact(() -> workbench.openCase().replace(Case.EMPTY.withItems(List.of(item)), Optional.empty()));
    }

    private Item current() {
        return workbench.openCase().selectedItem().orElseThrow();
    }

    private static boolean isTyped(FieldKind<?> kind) {
        return kind instanceof NumberFieldKind || kind instanceof DayFieldKind || kind instanceof MonthFieldKind;
    }

    private static Item workedItemOf(Rule rule) {
        return Fixtures.workedCases().stream()
                .flatMap(worked -> worked.items().stream())
                .filter(item -> item.rule().equals(rule.id()) && !item.expect().refused())
                .filter(item ->
                        item.expect().net() == null || item.expect().net().signum() != 0)
                .findFirst()
                .orElseThrow();
    }

    private static String firstAnswer(Item worked) {
        Outcome.Settled settled =
                (Outcome.Settled) Fixtures.CALCULATOR.settle(worked).outcome();
        return settled.lines().isEmpty()
                ? Fixtures.english(settled.findings().get(0).answer())
                : Fixtures.plain(Fixtures.ENGLISH.money(settled.lines().get(0).amount()));
    }
}
