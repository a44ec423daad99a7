package pl.tariffworkbench.io.excel.cases;

/** The columns of the lines that other sheets add up. Formulas reach them by name, since their length is known last. */
enum LinesSheetColumn {
    FIRST_DAY("Line_from"),
    NET("Line_net"),
    VAT_RATE("Line_vat_rate"),
    VAT("Line_vat"),
    ITEM_NUMBER("Line_item"),
    NET_IN_GROSZES("Line_net_gr"),
    VAT_IN_GROSZES("Line_vat_gr");

    private final String name;

    LinesSheetColumn(String name) {
        this.name = name;
    }

    /** The sheets that the lines fill count from 0. */
    String nameOn(int sheet) {
        return sheet == 0 ? name : name + "_" + (sheet + 1);
    }
}
