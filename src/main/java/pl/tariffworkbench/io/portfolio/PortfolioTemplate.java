package pl.tariffworkbench.io.portfolio;

import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.EXPECT;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.ID;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.NET;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.OPERATOR;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.RULE;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.TARIFF;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.table.ImportTableSizeLimits;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;

/** Writes a workbook to fill in: a rule's columns with an example row, and a guide to the columns of every rule. */
public final class PortfolioTemplate {

    private static final int NARROWEST = 16;
    private static final int WIDEST = 34;
    private static final Value BLANK = Value.of("");

    /** The example is {@link #BLANK} where there is none. */
    private record Column(PortfolioColumnTarget target, Value example) {

        static Column of(Field<?> field, @Nullable String example) {
            return new Column(PortfolioColumnTarget.of(field), example == null ? BLANK : Value.of(example));
        }
    }

    private final Calculator calculator;
    private final Texts texts;
    private final FieldValueTextConverter typed;

    public PortfolioTemplate(Calculator calculator, Texts texts) {
        this.calculator = calculator;
        this.texts = texts;
        this.typed = FieldValueTextConverter.forTyping(texts);
    }

    /** The example must be of the rule. */
    public void write(Rule rule, Item example, Path file) throws FileProblem {
        WorkbookWriter.stream(file, texts.get("import.template.title"), texts, book -> {
            writeItems(book, rule, example);
            writeGuide(book);
        });
    }

    private void writeItems(WorkbookWriter book, Rule rule, Item example) {
        Inputs inputs = inputsOf(example);
        List<Column> columns = columnsFor(rule, example);
        SheetWriter sheet = book.sheet(
                texts.get("import.template.items"),
                columns.stream()
                        .map(column -> sheetColumn(column.target(), inputs))
                        .toList());
        sheet.frozenHeader();
        sheet.sheet().setDisplayGridlines(true);
        SheetRowWriter row = sheet.row();
        for (int index = 0; index < columns.size(); index++) {
            FieldKind<?> kind = columns.get(index).target().kind();
            writeExample(row, kind, columns.get(index).example(), inputs);
            if (kind instanceof ChoiceFieldKind<?> choice) {
                addDropDown(
                        sheet,
                        index,
                        codesOf(choice, inputs).stream()
                                .map(code -> typed.write(choice, Value.of(code), inputs))
                                .toList());
            }
        }
    }

    private void writeExample(SheetRowWriter row, FieldKind<?> kind, Value value, Inputs inputs) {
        if (value instanceof Value.Numeric numeric) {
            row.number(numeric.number(), "General");
            return;
        }
        switch (kind.type()) {
            case NUMBER -> row.text("");
            case DAY ->
                value.asText()
                        .filter(day -> !day.isEmpty())
                        .ifPresentOrElse(day -> row.day(LocalDate.parse(day)), () -> row.text(""));
            case TEXT, FLAG, CHOICE, MONTH, MOMENT, GROUP, LIST, MAP -> row.text(typed.write(kind, value, inputs));
        }
    }

    private static List<Column> columnsFor(Rule rule, Item example) {
        List<Column> columns = new ArrayList<>(
                List.of(Column.of(ID, example.id()), Column.of(RULE, rule.id()), Column.of(TARIFF, example.tariff())));
        if (example.operator() != null) {
            columns.add(Column.of(OPERATOR, example.operator()));
        }
        for (Field<?> field : rule.fields()) {
            addColumns(
                    PortfolioColumnTarget.of(field),
                    example.inputs().find(field.name()).orElse(BLANK),
                    columns);
        }
        columns.add(new Column(new PortfolioColumnTarget(List.of(EXPECT.name()), NET.kind(), EXPECT.label()), BLANK));
        return columns;
    }

    /** A nested field takes a column for each of its parts: all of a group's, and those that the example has. */
    private static void addColumns(PortfolioColumnTarget target, Value example, List<Column> columns) {
        if (FieldValueTextConverter.fitsOneLine(target.kind())) {
            columns.add(new Column(target, example));
            return;
        }
        Map<String, Value> parts = example instanceof Value.Entries entries ? entries.byName() : Map.of();
        List<Value> rows = example instanceof Value.Sequence sequence ? sequence.values() : List.of();
        switch (target.kind().type()) {
            case GROUP ->
                target.members()
                        .forEach(field ->
                                addColumns(target.member(field), parts.getOrDefault(field.name(), BLANK), columns));
            case MAP -> parts.forEach((key, entry) -> addColumns(target.entry(key), entry, columns));
            case LIST ->
                IntStream.range(0, rows.size()).forEach(row -> addColumns(target.row(row + 1), rows.get(row), columns));
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> throw new IllegalStateException("It fits one line");
        }
    }

    private SheetColumn sheetColumn(PortfolioColumnTarget target, Inputs inputs) {
        String title = texts.of(target.label()) + unitOf(target.kind(), inputs);
        return new SheetColumn(
                title,
                Math.max(NARROWEST, Math.min(WIDEST, title.length() + 6)),
                target.kind() instanceof NumberFieldKind);
    }

    /** Adds a drop-down list that still allows other values, since rows may use other rules and versions. */
    private static void addDropDown(SheetWriter sheet, int column, List<String> names) {
        int longestList = 255;
        if (names.isEmpty()
                || names.stream().anyMatch(name -> name.contains(",") || name.contains("\""))
                || String.join(",", names).length() > longestList) {
            return;
        }
        DataValidationHelper helper = sheet.sheet().getDataValidationHelper();
        sheet.sheet()
                .addValidationData(helper.createValidation(
                        helper.createExplicitListConstraint(names.toArray(String[]::new)),
                        new CellRangeAddressList(1, ImportTableSizeLimits.ROWS, column, column)));
    }

    private void writeGuide(WorkbookWriter book) {
        SheetWriter sheet = book.sheet(
                texts.get("import.template.guide"),
                List.of(
                        SheetColumn.text(texts.get("import.template.heading"), 44),
                        SheetColumn.text(texts.get("import.template.content"), 100)));
        sheet.paragraph(texts.get("import.template.title"), ExcelStyle.TITLE);
        sheet.paragraph(texts.get("import.template.howTo"), ExcelStyle.NOTE);
        sheet.frozenHeader();
        CommonPortfolioColumns.ALL.forEach(
                field -> sheet.row().text(headingsOf(field)).text(texts.of(field.help())));
        for (Rule rule : calculator.rules().rules()) {
            Inputs inputs = inputsOf(ExampleItems.of(rule, ""));
            sheet.gap();
            sheet.paragraph(texts.of(rule.title()) + " · " + rule.id(), ExcelStyle.HEADING);
            for (Field<?> field : rule.fields()) {
                sheet.row()
                        .text(headingsOf(field) + unitOf(field.kind(), inputs))
                        .text(texts.of(field.help()) + details(field.kind(), inputs));
            }
        }
    }

    private String headingsOf(Field<?> field) {
        return texts.get("import.template.either", field.label(), field.name());
    }

    private String details(FieldKind<?> kind, Inputs inputs) {
        if (kind instanceof ChoiceFieldKind<?> choice) {
            return " " + texts.get("core.advice.oneOf", codesOf(choice, inputs));
        }
        if ((kind instanceof ListFieldKind<?> list ? list.element() : kind) instanceof CompositeFieldKind group) {
            List<String> names = group.fields().stream().map(Field::name).toList();
            return " " + texts.get("import.template.parts", names);
        }
        return "";
    }

    private static List<String> codesOf(ChoiceFieldKind<?> choice, Inputs inputs) {
        return FieldValueTextConverter.offered(choice, inputs).stream()
                .map(Choice::code)
                .toList();
    }

    private static String unitOf(FieldKind<?> kind, Inputs inputs) {
        String unit = kind instanceof NumberFieldKind number
                ? FieldValueTextConverter.unitOf(number, inputs).code()
                : "";
        return HeadingAndUnitNormalizer.isUnit(unit) ? " [" + unit + "]" : "";
    }

    private Inputs inputsOf(Item example) {
        return Inputs.of(example.inputs(), calculator.readingVersion(example).orElseThrow());
    }
}
