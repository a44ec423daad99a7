package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;

/** What a paste assumed, added or left out, gathered into a few sentences for the preview. */
final class TariffPasteRemarks {

    private final Set<Message> general = new LinkedHashSet<>();
    private final Set<String> areasAdded = new LinkedHashSet<>();
    private final Set<String> rowsAdded = new LinkedHashSet<>();
    private final Set<String> merged = new LinkedHashSet<>();
    private final Set<String> linesLeftOut = new LinkedHashSet<>();

    void add(Message remark) {
        general.add(remark);
    }

    void areaAdded(String name) {
        areasAdded.add(name);
    }

    void rowAdded(String name) {
        rowsAdded.add(name);
    }

    void merged(String rowName) {
        merged.add(rowName);
    }

    void lineLeftOut(String text) {
        linesLeftOut.add("“" + text + "”");
    }

    List<Message> finish(TariffVersion version, List<TariffTablePasteByHeadings.Placement> placements) {
        List<Message> remarks = new ArrayList<>();
        listed("paste.remark.linesLeftOut", linesLeftOut).ifPresent(remarks::add);
        remarks.addAll(general);
        listed("paste.remark.areasAdded", areasAdded).ifPresent(remarks::add);
        listed("paste.remark.rowsAdded", rowsAdded).ifPresent(remarks::add);
        listed("paste.remark.merged", merged).ifPresent(remarks::add);

        Set<TariffCellAddress> filled = placements.stream()
                .map(TariffTablePasteByHeadings.Placement::address)
                .collect(Collectors.toSet());
        Set<String> tables = filled.stream().map(TariffCellAddress::table).collect(Collectors.toSet());
        long untouched = version.addresses().stream()
                .filter(address -> tables.contains(address.table()) && !filled.contains(address))
                .count();
        if (untouched > 0) {
            remarks.add(Message.of("paste.remark.untouched", untouched));
        }
        return remarks;
    }

    private static Optional<Message> listed(String key, Set<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of(Message.of(key, List.copyOf(names)));
    }
}
