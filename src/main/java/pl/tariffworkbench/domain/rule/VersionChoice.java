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
import pl.tariffworkbench.domain.tariff.PublicationDetails;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * Picks the versions that price an item, or refuses with the ones that could.
 *
 * @param first the version on the item's first day
 * @param byDate the operator whose versions follow the item's days; null where the item names its version
 */
record VersionChoice(
        Rule rule,
        TariffLibrary library,
        TariffVersion first,
        @Nullable OperatorVersions byDate) {

    static VersionChoice of(Rule rule, VersionRequest request, Value.Entries values, TariffLibrary library) {
        if (request.tariff() != null) {
            TariffVersion version = named(rule, library, request.tariff(), Figures.TARIFF_FIELD);
            checkOperator(version, request.operator(), library);
            return new VersionChoice(rule, library, version, null);
        }

        if (!rule.needsVersion()) {
            return new VersionChoice(rule, library, rule.versionsIn(library).get(0), null);
        }

        List<OperatorVersions> offered = operators(rule, library, request.operator());
        boolean oneFamily = request.operator() == null ? rule.families().size() == 1 : offered.size() == 1;
        DayRange days = (oneFamily ? daysOf(rule, values, library) : Optional.<DayRange>empty())
                .orElseThrow(() -> tariffRefusal(
                        request.operator() == null
                                ? Message.of("core.version.needed", idsFor(rule, library))
                                : Message.of("version.operator.noDates", versionIds(offered))));

        OperatorVersions operator =
                request.operator() == null ? onlyOperator(offered, days, rule, library) : offered.get(0);
        return new VersionChoice(rule, library, inForce(operator, days.from(), rule, library), operator);
    }

    TariffVersion named(String id, String field) {
        return named(rule, library, id, field);
    }

    TariffVersion inForce(LocalDate day) {
        return inForce(requireNonNull(byDate), day, rule, library);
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

    private static TariffVersion named(Rule rule, TariffLibrary library, String id, String field) {
        TariffVersion version = library.find(id)
                .orElseThrow(() ->
                        new RefusalException("", field, Message.of("core.version.unknown", id, idsFor(rule, library))));
        if (!rule.canBePricedBy(version)) {
            throw new RefusalException(
                    "",
                    field,
                    Message.of("core.version.otherFamily", version.name(), rule.title(), idsFor(rule, library)));
        }
        return version;
    }

    private static void checkOperator(TariffVersion version, @Nullable String operator, TariffLibrary library) {
        if (operator != null && !library.operatorOf(version).equals(PublicationDetails.operatorId(operator))) {
            throw operatorRefusal(
                    Message.of("version.operator.other", version.name(), library.operatorOf(version), operator));
        }
    }

    /** The operators that can price the rule; only the one named, if one is. */
    private static List<OperatorVersions> operators(Rule rule, TariffLibrary library, @Nullable String named) {
        List<OperatorVersions> all = rule.operatorsIn(library);
        if (named == null) {
            return all;
        }
        List<OperatorVersions> matching = all.stream()
                .filter(operator -> operator.id().equals(PublicationDetails.operatorId(named)))
                .toList();
        if (matching.isEmpty()) {
            throw operatorRefusal(Message.of("version.operator.unknown", named, rule.title(), operatorIds(all)));
        }
        return matching;
    }

    /** Any version will do to read the item's dates. */
    private static Optional<DayRange> daysOf(Rule rule, Value.Entries values, TariffLibrary library) {
        return rule.versionsIn(library).stream().findFirst().flatMap(version -> {
            Inputs inputs = Inputs.of(values, version, notice -> {});
            inputs.checkNames(rule.fields());
            return rule.days(inputs);
        });
    }

    private static OperatorVersions onlyOperator(
            List<OperatorVersions> offered, DayRange days, Rule rule, TariffLibrary library) {
        List<OperatorVersions> inForce = offered.stream()
                .filter(operator -> !operator.inForceDuring(days).isEmpty())
                .toList();
        if (inForce.isEmpty()) {
            throw tariffRefusal(Message.of("core.version.noneInForce", days.from(), idsFor(rule, library)));
        }
        if (inForce.size() > 1) {
            throw operatorRefusal(Message.of("version.operator.several", operatorIds(inForce)));
        }
        return inForce.get(0);
    }

    private static TariffVersion inForce(OperatorVersions operator, LocalDate day, Rule rule, TariffLibrary library) {
        return operator.inForce(day)
                .orElseThrow(() -> tariffRefusal(
                        Message.of("version.operator.noneInForce", operator.name(), day, idsFor(rule, library))));
    }

    private static RefusalException tariffRefusal(Message message) {
        return new RefusalException("", Figures.TARIFF_FIELD, message);
    }

    private static RefusalException operatorRefusal(Message message) {
        return new RefusalException("", VersionRequest.OPERATOR_FIELD, message);
    }

    private static List<String> idsFor(Rule rule, TariffLibrary library) {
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
