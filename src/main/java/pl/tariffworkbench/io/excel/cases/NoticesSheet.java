package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** Writes the sheet of notices. Each stands once, with the items that it is about. */
final class NoticesSheet {

    private static final int MOST_NAMED_ITEMS = 8;

    private final CaseWorkbookContext context;
    private final Map<Notice, List<String>> itemsByNotice = new LinkedHashMap<>();

    NoticesSheet(CaseWorkbookContext context) {
        this.context = context;
    }

    void add(String item, Notice notice) {
        itemsByNotice.computeIfAbsent(notice, first -> new ArrayList<>(1)).add(item);
    }

    int size() {
        return itemsByNotice.size();
    }

    List<SheetWriter> write(int itemsInCase) {
        Texts texts = context.texts();
        FilterableSheetTable table = context.table(
                "excel.notices",
                "excel.notices.purpose",
                List.of(
                        context.text("excel.column.kind", 20),
                        context.text("excel.column.notice", 80),
                        context.text("excel.column.clause", 15),
                        context.text("excel.column.items", Math.min(2 * context.itemWidth(), 46))));
        for (Notice.Type type : Notice.Type.values()) {
            itemsByNotice.forEach((notice, items) -> {
                if (notice.type() == type) {
                    table.row()
                            .text(type.label())
                            .text(notice.message())
                            .text(texts.clause(notice.clause()))
                            .quietText(name(items, itemsInCase));
                }
            });
        }
        return table.sheets();
    }

    private String name(List<String> items, int itemsInCase) {
        Texts texts = context.texts();
        if (items.size() == itemsInCase) {
            return texts.get("excel.all");
        }
        int unnamed = items.size() - MOST_NAMED_ITEMS;
        return unnamed > 0
                ? texts.get("excel.notices.andMore", items.subList(0, MOST_NAMED_ITEMS), unnamed)
                : String.join(", ", items);
    }
}
