package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** Readings, assumptions and remarks. Each stands once, with the items that it is about. */
final class NoticesSheet {

    private static final int MOST_NAMED_ITEMS = 8;

    private final CaseWorkbookContext layout;
    private final Map<Notice, List<String>> itemsByNotice = new LinkedHashMap<>();

    NoticesSheet(CaseWorkbookContext layout) {
        this.layout = layout;
    }

    void add(String item, Notice notice) {
        itemsByNotice.computeIfAbsent(notice, first -> new ArrayList<>(1)).add(item);
    }

    int size() {
        return itemsByNotice.size();
    }

    List<SheetWriter> write(int itemsInCase) {
        Texts texts = layout.texts();
        FilterableSheetTable table = layout.table(
                "excel.notices",
                "excel.notices.purpose",
                List.of(
                        layout.text("excel.column.kind", 20),
                        layout.text("excel.column.notice", 80),
                        layout.text("excel.column.clause", 15),
                        layout.text("excel.column.items", Math.min(2 * layout.itemWidth(), 46))));
        for (Notice.Type type : Notice.Type.values()) {
            itemsByNotice.forEach((notice, items) -> {
                if (notice.type() == type) {
                    table.row()
                            .text(texts.of(type.label()))
                            .text(texts.of(notice.message()))
                            .text(texts.clause(notice.clause()))
                            .text(name(items, itemsInCase), ExcelStyle.QUIET);
                }
            });
        }
        return table.sheets();
    }

    private String name(List<String> items, int itemsInCase) {
        if (items.size() == itemsInCase) {
            return layout.texts().get("excel.all");
        }
        return items.size() <= MOST_NAMED_ITEMS
                ? String.join(", ", items)
                : layout.texts()
                        .get(
                                "excel.notices.andMore",
                                items.subList(0, MOST_NAMED_ITEMS),
                                items.size() - MOST_NAMED_ITEMS);
    }
}
