package pl.tariffworkbench.domain.transit;

/** The clauses to cite for each kind of service. The tariff repeats its formulas in a section for each. */
enum TransitServiceClauses {
    LONG_FIRM,
    LONG_INTERRUPTIBLE,
    SHORT_FIRM,
    SHORT_INTERRUPTIBLE,
    BACKHAUL,
    VIRTUAL;

    static TransitServiceClauses of(TransitFlow flow, TransitProduct product, TransitFirmness firmness) {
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

    String fee() {
        return switch (this) {
            case LONG_FIRM -> "4.2.1";
            case LONG_INTERRUPTIBLE -> "4.3.3";
            case SHORT_FIRM -> "4.4.3";
            case SHORT_INTERRUPTIBLE -> "4.5.5";
            case BACKHAUL -> "5.2.1";
            case VIRTUAL -> "5.3.6";
        };
    }

    String rebate() {
        return switch (this) {
            case LONG_FIRM -> "4.2.3";
            case LONG_INTERRUPTIBLE -> "4.3.7";
            case SHORT_FIRM -> "4.4.6";
            case SHORT_INTERRUPTIBLE -> "4.5.10";
            case BACKHAUL -> "5.2.3";
            case VIRTUAL -> "5.3.7";
        };
    }

    /** Which causes of a curtailment earn a rebate. */
    String causes() {
        return this == BACKHAUL || this == VIRTUAL ? "5.1.8" : "4.1.6";
    }

    /** The list of short-term products. */
    String products() {
        return switch (this) {
            case BACKHAUL, VIRTUAL -> "5.1.11";
            case SHORT_INTERRUPTIBLE -> "4.5.1";
            default -> "4.4.1";
        };
    }

    /** Coefficient D, for the services that can be interruptible. */
    String interruption() {
        return switch (this) {
            case VIRTUAL -> "5.3.4";
            case SHORT_INTERRUPTIBLE -> "4.5.7";
            default -> "4.3.4";
        };
    }
}
