package pl.tariffworkbench.domain.calculation;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * Reads the cells of one version for a calculation. It refuses a figure that is missing or unknown, and reports each
 * assumed or carried-over one, so that no rule has to check for these itself. Each family wraps it in a typed view.
 */
public final class Figures {

    /** The field that a refusal points at when the fault lies in the version. */
    public static final String TARIFF_FIELD = "tariff";

    /** Every version has this table of single figures, with one column. */
    public static final String GENERAL = "general";

    public static final String VALUE = "value";

    private final TariffVersion version;
    private final Consumer<Notice> notices;

    public Figures(TariffVersion version, Consumer<Notice> notices) {
        this.version = version;
        this.notices = notices;
    }

    /** For looking things up outside a calculation, as a form does to offer choices. */
    public static Figures of(TariffVersion version) {
        return new Figures(version, notice -> {});
    }

    /** A refusal whose cause lies in the version, and not in the item. */
    public static RefusalException refusal(String clause, String messageKey, Object... arguments) {
        return new RefusalException(clause, TARIFF_FIELD, Message.of(messageKey, arguments));
    }

    public TariffVersion version() {
        return version;
    }

    public GasCalendar calendar() {
        return new GasCalendar(LocalTime.of(general("gas-day-start").countBetween(0, 23), 0));
    }

    /** The rows of a table; none if the version has no such table. */
    public List<TariffRow> rows(String table) {
        return version.rows(table);
    }

    public Figure general(String row) {
        return number(GENERAL, row, VALUE);
    }

    public Figure number(String table, String row, String column) {
        return findNumber(table, row, column)
                .orElseThrow(() -> missingFigure(new TariffCellAddress(table, row, column)));
    }

    /**
     * The figure in a cell; empty where the cell is blank. An unknown figure is still refused, so ask {@link #isKnown}
     * first if the rule can do without it.
     */
    public Optional<Figure> findNumber(String table, String row, String column) {
        TariffCellAddress address = new TariffCellAddress(table, row, column);
        TariffRow ofTable = version.row(table, row).orElse(null);
        if (ofTable == null) {
            return Optional.empty();
        }

        TariffCell cell = checked(address, ofTable.cells().get(column));
        if (cell == null || !(cell.value() instanceof Value.Numeric)) {
            return Optional.empty();
        }
        String symbol = ofTable.symbol().isEmpty()
                ? version.column(table, column).orElseThrow().symbol()
                : ofTable.symbol();
        return Optional.of(new Figure(version, address, cell, symbol));
    }

    public String text(String table, String row, String column) {
        return findText(table, row, column).orElseThrow(() -> missingFigure(new TariffCellAddress(table, row, column)));
    }

    public Optional<String> findText(String table, String row, String column) {
        TariffCell cell = read(new TariffCellAddress(table, row, column));
        return cell != null && cell.value() instanceof Value.Text text ? Optional.of(text.text()) : Optional.empty();
    }

    /** A text cell as one of an enum's constants. */
    public <E extends Enum<E> & CodedEnum> E constant(Class<E> type, String table, String row, String column) {
        return CodedEnum.find(type, text(table, row, column))
                .orElseThrow(() -> missingFigure(new TariffCellAddress(table, row, column)));
    }

    /** A blank flag is false. */
    public boolean flag(String table, String row, String column) {
        TariffCell cell = read(new TariffCellAddress(table, row, column));
        return cell != null && Value.of(true).equals(cell.value());
    }

    /** Whether the cell is there and has a value. */
    public boolean isKnown(String table, String row, String column) {
        return version.cell(new TariffCellAddress(table, row, column))
                .map(TariffCell::value)
                .isPresent();
    }

    /** The clause of a cell or, where it is blank, of its table. */
    public String clause(String table, String row, String column) {
        return version.cell(new TariffCellAddress(table, row, column))
                .map(TariffCell::clause)
                .or(() -> version.table(table).map(TariffTable::clause))
                .orElse("");
    }

    /** A rule's citation in this version's own clause numbers. Numbers that are only carried over are reported. */
    public String cite(String citation) {
        VersionClauseNumberLookup numbers = new VersionClauseNumberLookup(version);
        numbers.carriedOverIn(citation)
                .map(cell -> Message.of("version.carried.clauses", version.name(), originOf(cell)))
                .ifPresent(
                        message -> notices.accept(carriedOverNotice("", message).withNoEffectOnAmount()));
        return numbers.cite(citation);
    }

    /** A cell, after the checks of its provenance; null if it is blank. */
    private @Nullable TariffCell read(TariffCellAddress address) {
        return checked(address, version.cell(address).orElse(null));
    }

    private @Nullable TariffCell checked(TariffCellAddress address, @Nullable TariffCell cell) {
        if (cell != null && cell.provenance() == FigureProvenance.UNKNOWN) {
            throw missingFigure(address);
        }
        if (cell != null && cell.provenance().needsConfirming()) {
            notices.accept(unconfirmedNotice(address, cell));
        }
        return cell;
    }

    /**
     * The notice about an assumed or carried-over cell. Cells of a table with the same note share one notice. In a
     * table of one column it names the row.
     */
    private Notice unconfirmedNotice(TariffCellAddress address, TariffCell cell) {
        TariffTable table = version.table(address.table()).orElseThrow();
        boolean single = table.columns().size() == 1;
        BilingualText subject = single ? table.row(address.row()).orElseThrow().title() : table.title();
        String clause = single ? cell.clause() : table.clause();
        if (cell.provenance() == FigureProvenance.ASSUMED) {
            return new Notice(
                    Notice.Type.ASSUMPTION,
                    clause,
                    Message.of("core.figure.assumed", version.name(), subject, originOf(cell)));
        }
        return carriedOverNotice(clause, Message.of("version.carried.figure", version.name(), subject, originOf(cell)));
    }

    /** A new draft has carried over nearly every figure, so a summary says that in one sentence. */
    private Notice carriedOverNotice(String clause, Message message) {
        return new Notice(Notice.Type.ASSUMPTION, clause, message)
                .summarisedAs(Message.of("compare.assumption.carriedOver", version.name()));
    }

    private static Phrase originOf(TariffCell cell) {
        if (cell.note() != null) {
            return cell.note();
        }
        return Message.of(
                cell.provenance() == FigureProvenance.ASSUMED ? "core.figure.noSource" : "version.carried.noOrigin");
    }

    private RefusalException missingFigure(TariffCellAddress address) {
        return refusal(
                clause(address.table(), address.row(), address.column()),
                version.isDraft() ? "formula.refusal.unknownInDraft" : "core.figure.unknown",
                version.name(),
                version.describe(address));
    }
}
