package pl.tariffworkbench.domain.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/** The extra services of one visit (9, 4.1.6, 4.1.9). */
final class ServicesRule implements DistributionRule {

    private static final Field<ExtraService> SERVICE =
            Field.required("distribution.services.service", ChoiceKind.of(ExtraService.class, ExtraService.KEY_PREFIX));
    private static final Field<Boolean> FAULT_FOUND = Field.optional("distribution.services.faultFound", new FlagKind())
            .usedWhen(row -> row.get(SERVICE).isTest());
    private static final Field<Boolean> OWN_METER = Field.optional("distribution.services.ownMeter", new FlagKind())
            .usedWhen(row -> row.get(SERVICE) == ExtraService.METER_TEST);
    private static final Field<Input> COST = Field.optional(
                    "distribution.services.cost", NumberKind.nonNegative("C", Unit.PLN))
            .usedWhen(row -> row.get(SERVICE).hasCost());
    private static final Field<Input> SEALS = Field.optional(
                    "distribution.services.seals",
                    NumberKind.nonNegative("N", Unit.NONE).whole())
            .usedWhen(row -> row.get(SERVICE).isInTable());
    private static final Field<List<Inputs>> VISIT = Field.required(
            "distribution.services.visit",
            ListKind.table(SERVICE, COST, SEALS, FAULT_FOUND, OWN_METER).nonEmpty());

    @Override
    public String id() {
        return "distribution.services";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(CommonFields.GROUP, VISIT);
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        DistributionTariff tariff = new DistributionTariff(sheet.tariff());
        DistributionGroup group = tariff.group(inputs.get(CommonFields.GROUP));
        if (group.isRegasification()) {
            sheet.add(Notice.reading("9.1", Message.of("distribution.reading.servicesRegasification")));
        }

        List<Inputs> sharingJourney = new ArrayList<>();
        for (Inputs row : inputs.get(VISIT)) {
            ExtraService service = row.get(SERVICE);
            if (!service.isInTable()) {
                Figure fee = tariff.fee(DistributionTariff.SERVICE_FEES, service, group.isSmall());
                sheet.add(line(service, fee.clause(), fee));
                continue;
            }
            sheet.add(isFree(row) ? free(row, sheet) : charged(row, group, sharingJourney, sheet));
            sharingJourney.add(row);
        }
    }

    /** A test that the customer asks for is free if it finds a fault; a check of their own meter, if it finds none. */
    private static boolean isFree(Inputs row) {
        return row.is(OWN_METER) ? !row.is(FAULT_FOUND) : row.is(FAULT_FOUND);
    }

    private static Line free(Inputs row, OutcomeBuilder sheet) {
        ExtraService service = row.get(SERVICE);
        String clause = row.is(OWN_METER) ? "9.5" : "9.4";
        String key = row.is(OWN_METER) ? "distribution.notice.ownMeterSound" : "distribution.notice.faultFound";
        sheet.add(Notice.information(clause, Message.of(key, service.label())));
        return line(service, clause, Term.ZERO);
    }

    private static Line charged(Inputs row, DistributionGroup group, List<Inputs> earlier, OutcomeBuilder sheet) {
        ExtraService service = row.get(SERVICE);
        Figures figures = sheet.tariff();
        List<String> clauses = new ArrayList<>(List.of("9.1"));
        List<Term> parts = new ArrayList<>();

        if (service.hasCost()) {
            parts.add(row.find(COST)
                    .orElseThrow(() -> row.refusal(COST, "9.1", Message.of("distribution.refusal.needsCost"))));
        }
        if (service == ExtraService.GAS_TEST) {
            sheet.add(Notice.reading("9.1", Message.of("distribution.reading.sampling")));
        } else {
            parts.add(new DistributionTariff(figures).fee(DistributionTariff.SERVICE_FEES, service, group.isSmall()));
        }

        Optional<Input> seals = row.find(SEALS).filter(count -> count.exceeds(figures.general("seals-included")));
        if (seals.isPresent()) {
            parts.add(seals.get().minus(figures.general("seals-included")).times(figures.general("seal-fee")));
            clauses.add("9.2");
        }

        Term fee = Term.sum(parts);
        if (!earlier.isEmpty()) {
            fee = fee.minus(figures.general("travel-discount")).max(Term.ZERO);
            clauses.add("9.3");
            if (earlier.stream().allMatch(ServicesRule::isFree)) {
                sheet.add(Notice.reading("9.3", Message.of("distribution.reading.freeTestCounts")));
            }
        }
        if (row.is(OWN_METER)) {
            clauses.add("9.5");
        }
        return line(service, String.join(", ", clauses), fee);
    }

    private static Line line(ExtraService service, String clause, Term amount) {
        return new Line(service.label(), null, clause, amount.named("O", Unit.PLN, service.label()));
    }
}
