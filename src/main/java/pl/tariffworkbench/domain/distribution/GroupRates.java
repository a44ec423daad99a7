package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.DistributionFigureUnitValidator.checkUnit;
import static pl.tariffworkbench.domain.input.Field.required;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Unit;

/** The rates of one group in one version, from the table of the item's area. */
record GroupRates(DistributionTariff tariff, String table, DistributionGroup group) {

    static final Field<String> AREA = required(
                    "distribution.field.area", ChoiceFieldKind.ofNames(GroupRates::areaNames))
            .ignoredUnless(inputs -> !areaNames(inputs).isEmpty());

    private static final String SUBSCRIPTION = "subscription";
    private static final Term GROSZ_IN_ZLOTY = Term.constant(100);

    /** Finds a group's rates. Refuses the item where the version has areas, and the item's is not one of them. */
    static GroupRates of(DistributionTariff tariff, DistributionGroup group, Inputs inputs) {
        TariffAreas areas = new TariffAreas(tariff.figures().version());
        if (areas.names().isEmpty()) {
            return new GroupRates(tariff, DistributionTariff.RATES, group);
        }
        String area = inputs.find(AREA)
                .flatMap(areas::find)
                .orElseThrow(() -> inputs.refusal(AREA, "", "distribution.refusal.area", tariff.name(), areas.names()));
        return new GroupRates(tariff, TariffAreas.tableOf(area), group);
    }

    /**
     * The monthly subscription rate. Empty where the cell is blank or the column is missing: today's tariffs leave the
     * subscription to the seller.
     */
    Optional<Figure> subscription() {
        return tariff.figures()
                .findNumber(table, group.id(), SUBSCRIPTION)
                .map(rate -> checkUnit(rate, Unit.PLN_PER_MONTH));
    }

    boolean othersPaySubscription() {
        return tariff.figures()
                .version()
                .table(table)
                .filter(rates -> !rates.cellsOf(SUBSCRIPTION).isEmpty())
                .isPresent();
    }

    /** The fixed rate: per month in a small group, and per unit of capacity and hour in the others. */
    Figure fixed() {
        if (group.isSmall()) {
            return checkUnit(rate("fixed-monthly"), Unit.PLN_PER_MONTH);
        }
        Figure rate = checkUnit(rate("fixed-hourly"), tariff.measure().hourlyRates());
        return group.isRegasification() ? rate.as("Ssr") : rate;
    }

    Figure variable() {
        Figure rate =
                checkUnit(rate(DistributionTariff.VARIABLE), tariff.measure().variableRates());
        return group.isRegasification() ? rate.as("Szr") : rate;
    }

    /** An amount that was worked out at a rate, in złoty even where the rate is in grosz. */
    static Term inZloty(Term amount, Figure rate) {
        boolean inGrosz = rate.unit() == Unit.GROSZ_PER_KWH || rate.unit() == Unit.GROSZ_PER_KWH_CAPACITY_HOUR;
        return inGrosz ? amount.dividedBy(GROSZ_IN_ZLOTY) : amount;
    }

    private Figure rate(String column) {
        return tariff.figures().number(table, group.id(), column);
    }

    private static List<String> areaNames(Inputs inputs) {
        return new TariffAreas(inputs.tariff().version()).names();
    }
}
