package pl.tariffworkbench.domain.transit;

/**
 * The clauses to cite for a kind of service. The tariff repeats its formulas in a section for each.
 *
 * @param causes which causes of a curtailment earn a rebate
 * @param products the list of short-term products
 * @param interruption coefficient D, for the services that can be interruptible
 */
record TransitServiceClauses(String fee, String rebate, String causes, String products, String interruption) {

    static final TransitServiceClauses LONG_FIRM =
            new TransitServiceClauses("4.2.1", "4.2.3", "4.1.6", "4.4.1", "4.3.4");
    static final TransitServiceClauses LONG_INTERRUPTIBLE =
            new TransitServiceClauses("4.3.3", "4.3.7", "4.1.6", "4.4.1", "4.3.4");
    static final TransitServiceClauses SHORT_FIRM =
            new TransitServiceClauses("4.4.3", "4.4.6", "4.1.6", "4.4.1", "4.3.4");
    static final TransitServiceClauses SHORT_INTERRUPTIBLE =
            new TransitServiceClauses("4.5.5", "4.5.10", "4.1.6", "4.5.1", "4.5.7");
    static final TransitServiceClauses BACKHAUL =
            new TransitServiceClauses("5.2.1", "5.2.3", "5.1.8", "5.1.11", "4.3.4");
    static final TransitServiceClauses VIRTUAL =
            new TransitServiceClauses("5.3.6", "5.3.7", "5.1.8", "5.1.11", "5.3.4");

    static TransitServiceClauses of(TransitFlowDirection flow, TransitProduct product, TransitFirmness firmness) {
        boolean firm = firmness == TransitFirmness.FIRM;
        return switch (flow) {
            case BACKHAUL -> BACKHAUL;
            case VIRTUAL -> VIRTUAL;
            case FORWARD -> {
                if (product == TransitProduct.LONG) {
                    yield firm ? LONG_FIRM : LONG_INTERRUPTIBLE;
                }
                yield firm ? SHORT_FIRM : SHORT_INTERRUPTIBLE;
            }
        };
    }
}
