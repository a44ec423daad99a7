package pl.tariffworkbench.io.table;

import static pl.tariffworkbench.io.table.XlsxPackage.attribute;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.DateUtil;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * Tells by a cell's style whether its number is a date, a percentage or a plain number. A workbook stores all three
 * alike.
 */
final class XlsxNumberFormats {

    /** Excel shows this many digits. The rest of a stored number is binary noise, as in 7.5000000000000009. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Set<Integer> BUILT_IN_PERCENT = Set.of(9, 10);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.");
    private static final BigDecimal LAST_DATE = BigDecimal.valueOf(2_958_465);
    private static final long SECONDS_IN_DAY = 86_400;
    private static final int LONGEST_NUMBER = 60;

    private final Map<Integer, String> ownFormats = new HashMap<>();
    private final List<RawCell.Type> typeOfStyle = new ArrayList<>();
    private boolean amongCellStyles;

    void read(XlsxPackage parts, String part) throws IOException, XMLStreamException, FileProblem {
        parts.walk(part, (element, xml) -> {
            String id = attribute(xml, "numFmtId");
            switch (element) {
                case "numFmt" -> ownFormats.put(Integer.valueOf(id), attribute(xml, "formatCode"));
                case "cellXfs", "cellStyleXfs" -> amongCellStyles = element.equals("cellXfs");
                case "xf" -> {
                    if (amongCellStyles) {
                        typeOfStyle.add(typeOf(id.isEmpty() ? 0 : Integer.parseInt(id)));
                    }
                }
                default -> {}
            }
            return true;
        });
    }

    RawCell cell(String stored, int style, LocalDate dayZero) {
        BigDecimal number;
        try {
            if (stored.length() > LONGEST_NUMBER) {
                return RawCell.ofText(stored);
            }
            number = new BigDecimal(stored).round(SHOWN).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException e) {
            return RawCell.ofText(stored);
        }
        if (Math.abs((long) number.scale()) > LONGEST_NUMBER) {
            return new RawCell(RawCell.Type.NUMBER, number.toString());
        }
        RawCell.Type type = style >= 0 && style < typeOfStyle.size() ? typeOfStyle.get(style) : RawCell.Type.NUMBER;
        if (type == RawCell.Type.DATE && number.signum() >= 0 && number.compareTo(LAST_DATE) <= 0) {
            return new RawCell(type, dateText(number, dayZero));
        }
        return type == RawCell.Type.PERCENT
                ? new RawCell(type, number.movePointRight(2).toPlainString())
                : new RawCell(RawCell.Type.NUMBER, number.toPlainString());
    }

    private RawCell.Type typeOf(int id) {
        String own = ownFormats.get(id);
        String code = own == null ? null : LITERALS.matcher(own).replaceAll("");
        if (code == null ? BUILT_IN_PERCENT.contains(id) : code.contains("%")) {
            return RawCell.Type.PERCENT;
        }
        boolean date = code == null ? DateUtil.isInternalDateFormat(id) : DateUtil.isADateFormat(id, code);
        return date ? RawCell.Type.DATE : RawCell.Type.NUMBER;
    }

    /** Up to one whole day is a time on its own, so that the last hour of a day stays 24:00. */
    private static String dateText(BigDecimal days, LocalDate dayZero) {
        long seconds = days.multiply(BigDecimal.valueOf(SECONDS_IN_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        if (seconds <= SECONDS_IN_DAY) {
            return seconds == SECONDS_IN_DAY ? "24:00" : moment.toLocalTime().toString();
        }
        return moment.toLocalDate() + (seconds % SECONDS_IN_DAY == 0 ? "" : " " + moment.toLocalTime());
    }
}
