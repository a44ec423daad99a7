package pl.tariffworkbench.io.excel.sheet;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.xssf.model.SharedStringsTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/**
 * The recent texts of a workbook. Those that keep coming back, such as a charge's name, move to its shared strings, so
 * that a large workbook is quicker to write and to open. The others are forgotten, so memory does not grow with the rows.
 */
final class SharedStringWriteCache {

    /** Set above the number of rows of one item, so that an item's id, which is on each, is not shared. */
    private static final int USES_BEFORE_SHARING = 64;

    private static final int MOST_KEPT = 20_000;
    private static final int LONGEST_KEPT = 400;
    private static final int MOST_SHARED = 4000;

    private final SharedStringsTable table;
    private final Map<String, CachedExcelCellText> kept = new HashMap<>();
    private int shared;

    SharedStringWriteCache(SharedStringsTable table) {
        this.table = table;
    }

    CachedExcelCellText of(String text) {
        CachedExcelCellText known = kept.get(text);
        if (known != null) {
            return known;
        }
        CachedExcelCellText made = new CachedExcelCellText(text);
        if (kept.size() == MOST_KEPT) {
            kept.values().removeIf(other -> !other.isShared());
        }
        if (text.length() <= LONGEST_KEPT) {
            kept.put(text, made);
        }
        return made;
    }

    /** Counts a use in a streamed row, and says whether the text is now among the shared strings. */
    boolean share(CachedExcelCellText text) {
        if (!text.isShared() && shared < MOST_SHARED && text.use() == USES_BEFORE_SHARING) {
            text.shareAs(table.addSharedStringItem(new XSSFRichTextString(text.safe())));
            shared++;
        }
        return text.isShared();
    }
}
