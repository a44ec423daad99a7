package pl.tariffworkbench.io.offer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.cheapest.StorageNeedFields;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/** The {@code need.json} in which earlier releases kept the last need that was typed. It is only ever read. */
public final class LegacyNeedFile {
    private static final int FORMAT = 1;
    private static final String MONTH = "month";

    private final Path file;

    public LegacyNeedFile(UserFolder folder) {
        file = folder.path().resolve("need.json");
    }

    public boolean exists() {
        return Files.exists(file);
    }

    /** Reads the need in the form in which an offer stores it. A row with an unreadable month is left out. */
    public Value.Entries read() throws FileProblem {
        try {
            JsonObject json = JsonObject.document(JsonReader.read(file), FORMAT);
            String service = json.text("service");
            StorageFirmness firmness =
                    service.equals(StorageFirmness.FIRM.code()) ? StorageFirmness.FIRM : StorageFirmness.INTERRUPTIBLE;
            String tariff = json.text("tariff");
            String facility = json.findText("facility").orElse(null);
            List<Value.Entries> needs = json.flag("byMonth")
                    ? months(json)
                    : List.of(json.object("level").entries());
            return new JsonBuilder()
                    .put(Figures.TARIFF_FIELD, tariff)
                    .put(StorageNeedFields.FACILITY.name(), facility)
                    .put(StorageNeedFields.FIRMNESS.name(), firmness.code())
                    .putIfTrue(StorageNeedFields.REVERSE.name(), service.equals("reverse"))
                    .put(StorageNeedFields.NEEDS.name(), Value.of(needs))
                    .build();
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    private static List<Value.Entries> months(JsonObject json) throws FileProblem {
        List<Value.Entries> rows = new ArrayList<>();
        for (JsonObject row : json.objects("months")) {
            MonthAndDateTimeParser.month(row.text(MONTH))
                    .found()
                    .ifPresent(month -> rows.add(new JsonBuilder()
                            .put(ServicePeriodFields.FROM.name(), month.atDay(1))
                            .put(ServicePeriodFields.TO.name(), month.atEndOfMonth())
                            .putAll(row.entries().without(MONTH))
                            .build()));
        }
        return rows;
    }
}
