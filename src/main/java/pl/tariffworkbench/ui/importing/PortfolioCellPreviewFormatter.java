package pl.tariffworkbench.ui.importing;

import java.util.Optional;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.portfolio.PortfolioColumnTarget;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.portfolio.PortfolioRow;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;

/**
 * Formats a portfolio's cells for the import preview as they were parsed, so that a misreading can be seen. Anything
 * else stays as written.
 */
record PortfolioCellPreviewFormatter(Calculator calculator, Texts texts) {

    String of(PortfolioRow row, PortfolioColumnUse column) {
        RawCell cell = row.cells().cell(column.index());
        PortfolioColumnTarget target = column.target();
        return cell.isEmpty() || target == null
                ? cell.text()
                : parsedText(row.item(), target).orElse(cell.text());
    }

    private Optional<String> parsedText(Item item, PortfolioColumnTarget target) {
        return switch (target.name()) {
            case "rule" -> calculator.rules().find(item.rule()).map(rule -> texts.of(rule.title()));
            case "tariff" ->
                Optional.ofNullable(item.tariff())
                        .flatMap(calculator.library()::find)
                        .map(TariffVersion::name);
            case "expect.net" ->
                Optional.ofNullable(item.expect()).map(ExpectedOutcome::net).map(texts.numbers()::of);
            default -> input(item, target);
        };
    }

    private Optional<String> input(Item item, PortfolioColumnTarget target) {
        Optional<Value> value = valueAt(target, item.inputs());
        if (value.orElse(null) instanceof Value.Numeric) {
            return value.map(texts::value);
        }
        // A column that rules share has the choices of one of them, so the item's own rule is asked for its field.
        Optional<Field<?>> field = calculator.rules().find(item.rule()).stream()
                .flatMap(found -> found.fields().stream())
                .filter(candidate ->
                        candidate.name().equals(target.name()) && FieldValueTextConverter.fitsOneLine(candidate.kind()))
                .findFirst();
        if (value.isEmpty() || field.isEmpty()) {
            return Optional.empty();
        }
        return calculator
                .readingVersion(item)
                .map(version -> FieldValueTextConverter.forTyping(texts)
                        .write(field.get().kind(), value.get(), Inputs.of(item.inputs(), version)));
    }

    private static Optional<Value> valueAt(PortfolioColumnTarget target, Value.Entries inputs) {
        Optional<Value> value = Optional.of(inputs);
        for (String step : target.path()) {
            value = value.flatMap(
                    outer -> outer instanceof Value.Entries entries ? entries.find(step) : Optional.empty());
        }
        return value;
    }
}
