package pl.tariffworkbench.domain.rule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Picks the versions that price an item, or throws a refusal that lists the usable ones. */
final class VersionChoice {

    private final Rule rule;
    private final TariffLibrary library;
    private final TariffVersion first;
    private final @Nullable OperatorVersions byDate;

    VersionChoice(Rule rule, VersionRequest request, Value.Entries values, TariffLibrary library) {
        this.rule = rule;
        this.library = library;
        if (request.tariff() != null) {
            byDate = null;
            first = named(request.tariff(), Figures.TARIFF_FIELD);
            checkOperator(first, request.operator());
        } else if (!rule.needsVersion()) {
            byDate = null;
            first = rule.versionsIn(library).get(0);
        } else {
            List<OperatorVersions> offered = operators(request.operator());
            DayRange days = daysToChooseBy(request, offered, values);
            byDate = request.operator() == null ? onlyOperator(offered, days) : offered.get(0);
            first = inForce(days.from());
        }
    }

    /** The version on the item's first day. */
    TariffVersion first() {
        return first;
    }

    /** The operator whose versions follow the item's days; null where the item names its version. */
    @Nullable
    OperatorVersions byDate() {
        return byDate;
    }

    /** The version with an id, which a field of the item gives. */
    TariffVersion named(String id, String field) {
        TariffVersion version = library.find(id)
                .orElseThrow(
                        () -> new RefusalException("", field, Message.of("core.version.unknown", id, usableIds())));
        if (!rule.canBePricedBy(version)) {
            throw new RefusalException(
                    "", field, Message.of("core.version.otherFamily", version.name(), rule.title(), usableIds()));
        }
        return version;
    }

    TariffVersion inForce(LocalDate day) {
        OperatorVersions operator = requireNonNull(byDate);
        return operator.inForce(day)
                .orElseThrow(
                        () -> Figures.refusal("", "version.operator.noneInForce", operator.name(), day, usableIds()));
    }

    /** The published versions of the same operator that are in force on some of the days, other than this one. */
    List<TariffVersion> othersInForce(TariffVersion version, DayRange days) {
        if (version.isDraft()) {
            return List.of();
        }
        return library.operator(version.family(), library.operatorOf(version)).stream()
                .flatMap(operator -> operator.inForceDuring(days).stream())
                .filter(other -> !other.id().equals(version.id()))
                .toList();
    }

    private void checkOperator(TariffVersion version, @Nullable String operator) {
        if (operator != null && !library.operatorOf(version).equals(VersionOperatorAndStatus.operatorId(operator))) {
            throw operatorRefusal("version.operator.other", version.name(), library.operatorOf(version), operator);
        }
    }

    /** The operators that can price the rule; only the one named, if one is. */
    private List<OperatorVersions> operators(@Nullable String named) {
        List<OperatorVersions> matching = rule.operatorsIn(library, named);
        if (named != null && matching.isEmpty()) {
            throw operatorRefusal(
                    "version.operator.unknown", named, rule.title(), operatorIds(rule.operatorsIn(library)));
        }
        return matching;
    }

    /** Dates can pick a version only if the item has some, and its family is not in doubt. */
    private DayRange daysToChooseBy(VersionRequest request, List<OperatorVersions> offered, Value.Entries values) {
        boolean oneFamily = request.operator() == null ? rule.families().size() == 1 : offered.size() == 1;
        Optional<DayRange> days = oneFamily ? daysOf(values) : Optional.empty();
        return days.orElseThrow(() -> request.operator() == null
                ? Figures.refusal("", "core.version.needed", usableIds())
                : Figures.refusal("", "version.operator.noDates", versionIds(offered)));
    }

    /** Reads the item's days under the rule's first version, since any version will do for that. */
    private Optional<DayRange> daysOf(Value.Entries values) {
        return rule.versionsIn(library).stream().findFirst().flatMap(version -> {
            Inputs inputs = Inputs.of(values, version);
            inputs.checkNames(rule.fields());
            return rule.days(inputs);
        });
    }

    private OperatorVersions onlyOperator(List<OperatorVersions> offered, DayRange days) {
        List<OperatorVersions> inForce = offered.stream()
                .filter(operator -> !operator.inForceDuring(days).isEmpty())
                .toList();
        if (inForce.isEmpty()) {
            throw Figures.refusal("", "core.version.noneInForce", days.from(), usableIds());
        }
        if (inForce.size() > 1) {
            throw operatorRefusal("version.operator.several", operatorIds(inForce));
        }
        return inForce.get(0);
    }

    private static RefusalException operatorRefusal(String messageKey, Object... arguments) {
        return new RefusalException("", VersionRequest.OPERATOR_FIELD, Message.of(messageKey, arguments));
    }

    private List<String> usableIds() {
        return rule.versionsIn(library).stream().map(TariffVersion::id).toList();
    }

    private static List<String> versionIds(List<OperatorVersions> operators) {
        return operators.stream()
                .flatMap(operator -> operator.versions().stream())
                .map(TariffVersion::id)
                .toList();
    }

    private static List<String> operatorIds(List<OperatorVersions> operators) {
        return operators.stream().map(OperatorVersions::id).distinct().toList();
    }
}
