package pl.tariffworkbench.io.excel.sheet;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.xssf.model.SharedStringsTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;

/**
 * Moves the texts that keep coming back, such as a charge's name, to the workbook's shared strings. A large workbook is
 * then quicker to write and to open. Other texts stay in their cells, so memory does not grow with the rows.
 */
final class RepeatedTexts {

    /** More than the rows of one item, whose id is on each. */
    private static final int USES_BEFORE_SHARING = 64;

    private static final int MOST_COUNTED = 20_000;
    private static final int MOST_SHARED = 4000;

    private final SharedStringsTable table;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    RepeatedTexts(SharedStringsTable table) {
        this.table = table;
    }

    /** Null while the text is not shared. */
    @Nullable
    Integer indexOf(String text) {
        Integer index = indexes.get(text);
        if (index != null || indexes.size() == MOST_SHARED) {
            return index;
        }
        if (uses.size() == MOST_COUNTED) {
            uses.clear();
        }
        if (uses.merge(text, 1, Integer::sum) == USES_BEFORE_SHARING) {
            index = table.addSharedStringItem(new XSSFRichTextString(text));
            indexes.put(text, index);
        }
        return index;
    }
}
