package pl.tariffworkbench.io.portfolio;

import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.input.TextFieldKind;
import pl.tariffworkbench.domain.value.Unit;

/** The columns that every item has, whatever its rule. They are declared as fields, so that they are read alike. */
final class CommonPortfolioColumns {

    static final Field<String> ID = Field.optional("import.column.id", new TextFieldKind());
    static final Field<String> RULE = Field.required("import.column.rule", new TextFieldKind());
    static final Field<String> TARIFF = Field.optional("import.column.tariff", new TextFieldKind());
    static final Field<String> OPERATOR = Field.optional("version.column.operator", new TextFieldKind());
    static final Field<Input> VAT = Field.optional("version.column.vat", Vat.RATE);

    static final Field<Input> NET = Field.optional("import.expect.net", NumberFieldKind.signed("N", Unit.PLN));
    static final Field<Boolean> REFUSED = Field.optional("import.expect.refused", new FlagFieldKind());
    static final Field<Map<String, String>> RESULTS =
            Field.optional("import.expect.results", new MapFieldKind<>(ID, ID));
    static final Field<Inputs> EXPECT =
            Field.optional("import.column.expect", CompositeFieldKind.of(NET, REFUSED, RESULTS));

    static final List<Field<?>> SINGLE_VALUES = List.of(ID, RULE, TARIFF, OPERATOR, VAT);
    static final List<Field<?>> ALL = List.of(ID, RULE, TARIFF, OPERATOR, VAT, EXPECT);

    private CommonPortfolioColumns() {}
}
