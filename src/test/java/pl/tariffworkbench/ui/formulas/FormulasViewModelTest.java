package pl.tariffworkbench.ui.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.FormulaTariffs.draftOf;
import static pl.tariffworkbench.testing.FormulaTariffs.findings;
import static pl.tariffworkbench.testing.FormulaTariffs.template;
import static pl.tariffworkbench.testing.FormulaTariffs.withFigure;
import static pl.tariffworkbench.testing.FormulaTariffs.withNumber;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.analysis.editing.OwnTableAndColumnEdits;
import pl.tariffworkbench.analysis.editing.TariffAreaEdits;
import pl.tariffworkbench.analysis.editing.TariffRowEdits;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.storage.IntradayStorageFeeRule;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffWriter;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

class FormulasViewModelTest {

    @TempDir
    Path folder;

    @Test
    void aTariffOfOwnRulesIsBuiltFromNothingAndSavedWhole() throws FileProblem {
        FormulasDriver editor = new FormulasDriver(folder, template(Family.OTHER));
        assertThat(editor.page.canAddFormula()).isFalse();

        editor.structure.addTable();
        editor.type("tableTitle", "Terminals")
                .type("rows", "North; South")
                .type("title", "Rate")
                .type("symbol", "Ss")
                .choose("unit", "gr/(kWh/h)/h");
        editor.structure.confirm();
        editor.edit("", version -> withNumber(version, "my-terminals", "South", "my-rate", "0.3"));
        editor.user.willAnswer("Regasification");
        editor.page.addRule();
        assertThat(editor.page.findings().getValue())
                .map(Fixtures::english)
                .singleElement()
                .asString()
                .contains("no charge yet");
        editor.addInput("Terminal").choose("inputType", "Choice of a table's row");
        editor.addInput("Moc umowna").choose("unit", "kWh/h");
        editor.add(FormulaDefinition.Role.CHARGE, "Fixed fee").type("formula", "Ss * M * T / 100");

        // 0.3 gr × 1 000 kWh/h × the 744 hours of July 2026.
        assertThat(editor.example()).isEqualTo("This charge comes to 2 232.00 zł, of 2 232.00 zł net in all.");
        assertThat(editor.outline())
                .containsExactly(
                        "Regasification",
                        "Terminal input: terminal",
                        "Moc umowna input: M",
                        "Fixed fee = Ss * M * T / 100");
        assertThat(findings(editor.history.get())).isEmpty();
        assertThat(TariffReader.read(TariffWriter.toJson(editor.history.get()))).isEqualTo(editor.history.get());
    }

    @Test
    void anUnfinishedFormulaIsKeptMarkedAndSaved() throws FileProblem {
        FormulasDriver editor = storage().add(FormulaDefinition.Role.CHARGE, "Levy");
        assertThat(TariffReader.read(TariffWriter.toJson(editor.history.get()))).isEqualTo(editor.history.get());

        FormulaEntry formula = (FormulaEntry) editor.type("formula", "Vc * Lv").entry("formula");

        assertThat(formula.diagnosis().getValue().error().orElseThrow().span()).isEqualTo(new TextSpan(5, 7));
        assertThat(formula.unknownName().getValue()).contains("Lv");
        assertThat(editor.example()).contains("as soon as the formula is complete");
        assertThat(editor.page.outline().getValue().get(1).hasFinding()).isTrue();
        assertThat(TariffReader.read(TariffWriter.toJson(editor.history.get()))).isEqualTo(editor.history.get());
    }

    @Test
    void theExampleFollowsTheFormulaAndItsOwnInputs() {
        FormulasDriver editor = storage()
                .add(FormulaDefinition.Role.CHARGE, "Levy")
                .type("formula", "L * Vc")
                .choose("billing", "once");
        assertThat(editor.example()).startsWith("This charge comes to 2 500.00 zł");

        editor.page.example().form().getValue().orElseThrow().type("packages", "4");
        assertThat(editor.example()).startsWith("This charge comes to 1 000.00 zł");

        editor.type("condition", "Np > 5");
        assertThat(editor.example()).contains("does not apply to this example");
    }

    @Test
    void typingInOneFieldIsUndoneAtOnceAndShownAgain() {
        FormulasDriver editor = storage()
                .add(FormulaDefinition.Role.CHARGE, "Levy")
                .type("formula", "L")
                .type("formula", "L * Vc");

        editor.history.undo();
        assertThat(((DefinitionTextEntry) editor.entry("formula")).text().get()).isEmpty();

        editor.history.undo();
        assertThat(editor.page.form().getValue()).isEmpty();
    }

    @Test
    void formulasFollowARenamedSymbolButATakenOneIsRefused() {
        FormulasDriver editor =
                storage().add(FormulaDefinition.Role.CHARGE, "Levy").type("formula", "L * B");
        editor.add(FormulaDefinition.Role.QUANTITY, "Base")
                .type("formula", "Vc")
                .choose("unit", "MWh");

        assertThat(editor.type("symbol", "Np").problem("symbol")).contains("Np already stands for “Packages”");
        editor.type("symbol", "Vb");
        editor.structure.change(new TariffCellAddress("general", "my-rate-l", "value"));
        editor.type("symbol", "Sd").structure.confirm();

        assertThat(editor.outline()).containsExactly("Storage booking", "Levy = Sd * Vb", "Base Vb = Vc");
        assertThat(findings(editor.history.get())).isEmpty();
    }

    @Test
    void aNewFigureIsRefusedBesideTheFieldAtFault() {
        FormulasDriver editor = storage();
        editor.structure.addFigure("Vc");

        editor.structure.confirm();
        assertThat(editor.problem("title")).contains("Give a title");
        editor.type("title", "Fee").type("value", "1.2.3").structure.confirm();
        assertThat(editor.problem("value")).contains("1.2.3");
        editor.type("value", "1,5").structure.confirm();
        assertThat(editor.problem("symbol")).contains("Working volume booked");

        assertThat(editor.history.canUndo().get()).isFalse();
    }

    @Test
    void aNewFigureTakesTheUnitThatIsTypedAfterItsValue() {
        FormulasDriver editor = storage();
        editor.structure.addFigure("X");

        editor.type("title", "Fee").type("value", "0.75 gr/kWh").structure.confirm();

        TariffVersion version = editor.history.get();
        assertThat(version.addresses().stream().flatMap(address -> version.cell(address).stream()))
                .filteredOn(cell -> cell.unit() == Unit.GROSZ_PER_KWH)
                .singleElement()
                .satisfies(cell -> assertThat(cell.number()).contains(new BigDecimal("0.75")));
    }

    @Test
    void formulasAreMovedAndRemoved() {
        FormulasDriver editor = storage()
                .add(FormulaDefinition.Role.CHARGE, "One")
                .add(FormulaDefinition.Role.CHARGE, "Two")
                .add(FormulaDefinition.Role.CHARGE, "Three");

        editor.page.move(-1);
        assertThat(editor.outline()).containsExactly("Storage booking", "One =", "Three =", "Two =");
        editor.choose("rule", Fixtures.english(new IntradayStorageFeeRule().title()));
        assertThat(editor.page.selected().getValue())
                .contains(new RuleInputOrFormulaAddress(
                        RuleInputOrFormulaAddress.Kind.FORMULA, IntradayStorageFeeRule.ID, "three"));
        editor.page.remove();
        assertThat(editor.outline()).containsExactly("Storage booking", "One =", "Two =");
    }

    @Test
    void aColumnJoinsEveryAreaAndATableOfGroupsFollowsThem() {
        FormulasDriver editor = new FormulasDriver(
                folder, new TariffAreaEdits(TodaysTariffs.distribution(2025, "50.83", "5.502")).add("Zabrze"));
        editor.structure.addColumn(editor.history.get().table("rates:Poznań").orElseThrow());
        editor.type("title", "Levy")
                .type("symbol", "L")
                .choose("unit", "gr/kWh")
                .structure
                .confirm();
        editor.structure.addTable();
        editor.type("tableTitle", "Fees")
                .choose("rowSource", "As in “Rates: Zabrze”")
                .type("title", "Fee")
                .type("symbol", "F")
                .structure
                .confirm();

        TariffVersion version = editor.history.get();
        TariffTable groups = version.table("groups").orElseThrow();
        TariffVersion renamed =
                new TariffRowEdits(version, groups).rename(groups.row("W-4").orElseThrow(), "W-4.1");

        assertThat(renamed.cell(new TariffCellAddress("rates:Zabrze", "W-4.1", "my-levy")))
                .isPresent();
        assertThat(renamed.cell(new TariffCellAddress("my-fees", "W-4.1", "my-fee")))
                .isPresent();
        assertThat(new OwnTableAndColumnEdits(version).isOwn(new TariffCellAddress("rates:Zabrze", "W-4", "variable")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L * V          | Vc
            L * withdrawal | Mo
            zaokr.g        | ROUNDUP(
            1 + yeard      | YEARDAYS()
            L * Vc         |
            L * 2          |
            term = "V      |
            term = "we     | "weekly"
            groups[form]<>"fl | "flexible"
            """)
    void completesTheWordAtTheCaret(String typed, String first) {
        FormulaVocabulary names = new FormulaTargetRules(storage().history.get()).vocabularyOf(StorageBookingRule.ID);

        FormulaCompletion completion = FormulaCompletion.whileTyping(typed, typed.length(), names, Fixtures.ENGLISH);

        assertThat(completion.suggestions().stream()
                        .map(FormulaCompletion.Suggestion::text)
                        .findFirst())
                .isEqualTo(Optional.ofNullable(first));
    }

    private FormulasDriver storage() {
        return new FormulasDriver(folder, withFigure(draftOf("gsp-2018"), "L", "0.25", Unit.PLN_PER_MWH));
    }
}
