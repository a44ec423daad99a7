package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.repricing.StorageFigureVolumeBasis;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Describes changes and versions in words, the same on screen, in the workbook and at the terminal. */
public final class ComparisonWording {

    private ComparisonWording() {}

    /** "+2.8%". */
    public static Message percent(BigDecimal percent) {
        return signed(percent.signum(), Quantity.of(percent, Unit.PERCENT));
    }

    /** "+24.00 zł". */
    public static Message amount(Money amount) {
        return signed(amount.signum(), amount);
    }

    /** "+1 200.00 zł (+2.8%)". */
    public static Message amountAndPercent(Money before, Money after) {
        Message amount = amount(after.minus(before));
        return BeforeAfter.of(before, after)
                .roundedPercent()
                .map(percent -> Message.of("core.cited", amount, percent(percent)))
                .orElse(amount);
    }

    /** A version's name, marked if it is a draft. */
    public static Phrase name(TariffVersion version) {
        return version.isDraft()
                ? Message.of("version.draft.name", version.name())
                : BilingualText.verbatim(version.name());
    }

    /** "+2.8% per MWh", or the difference where there is no percentage, or else the status. */
    public static Message headline(FigureChange figure) {
        Optional<BeforeAfter> beforeAfter = figure.beforeAfter();
        FigureChangeStatus status = figure.status();
        Message text = status == FigureChangeStatus.CHANGED && beforeAfter.isPresent()
                ? figure.percent().map(ComparisonWording::percent).orElseGet(() -> difference(beforeAfter.get()))
                : status.label();
        Message restated = figure.restatedFor().isPresent() ? Message.of("compare.perMwh", text) : text;
        return status == FigureChangeStatus.CHANGED && figure.restsOnAssumption()
                ? Message.of("compare.butAssumed", restated)
                : restated;
    }

    /** "+0.12", with no unit. */
    public static Message difference(BeforeAfter beforeAfter) {
        return signed(beforeAfter.direction(), beforeAfter.difference());
    }

    /** "nominal −79.4%", for a figure that is compared per MWh. */
    public static Optional<Message> nominal(FigureChange figure) {
        return figure.restatedFor()
                .flatMap(basis -> figure.nominal())
                .flatMap(BeforeAfter::roundedPercent)
                .map(percent -> Message.of("compare.nominal", percent(percent)));
    }

    /** "4 300 → 884". Units are written where they are asked for, and wherever they differ. */
    public static Message values(FigureChange figure, boolean withUnit) {
        boolean otherUnit = figure.status() == FigureChangeStatus.OTHER_UNIT;
        Message before = value(
                figure.before(), otherUnit || (withUnit && figure.nominal().isEmpty()));
        return Message.of("compare.values", before, value(figure.after(), otherUnit || withUnit));
    }

    /** "4 300 → 884 zł/month: +2.8% per MWh (nominal −79.4%)". */
    public static Message change(FigureChange figure) {
        Message headline = headline(figure);
        Message change = nominal(figure)
                .map(nominal -> Message.of("core.cited", headline, nominal))
                .orElse(headline);
        return Message.of("compare.valuesAndChange", values(figure, true), change);
    }

    /** Why the figure is compared per MWh, or its comparison is uncertain; empty for an ordinary figure. */
    public static Optional<Message> reason(FigureChange figure) {
        Optional<StorageFigureVolumeBasis> basis = figure.restatedFor();
        if (basis.isPresent()) {
            BeforeAfter perMwh = figure.beforeAfter().orElseThrow();
            return Optional.of(Message.of(
                    basis.get().isOfPackage() ? "compare.reason.package" : "compare.reason.volumeUnit",
                    basis.get().sizeBefore(),
                    basis.get().sizeAfter(),
                    perMwh.before(),
                    new Quantity(perMwh.after(), figure.unit())));
        }
        return Optional.ofNullable(
                switch (figure.status()) {
                    case ASSUMED -> Message.of("compare.reason.assumed");
                    case OTHER_UNIT -> Message.of("compare.reason.otherUnit");
                    case UNKNOWN ->
                        Message.of(figure.lacksBasis() ? "compare.reason.noVolume" : "compare.reason.unknown");
                    case CHANGED ->
                        figure.restsOnAssumption() ? Message.of("compare.reason.changedByAssumption") : null;
                    case UNCHANGED, ADDED, REMOVED -> null;
                });
    }

    /** A version's name, title, dates and place of publication. */
    public static Message citation(TariffVersion version) {
        Validity validity = version.validity();
        Message dates = validity.provenance() == FigureProvenance.ASSUMED
                ? Message.of(
                        "core.cited", validity.describe(), validity.provenance().label())
                : validity.describe();
        Message citation = version.title().equals(BilingualText.verbatim(version.name()))
                ? Message.of("compare.citation.untitled", name(version), dates)
                : Message.of("compare.citation", name(version), version.title(), dates);
        String source = version.publication().source();
        return source.isBlank() ? citation : Message.of("compare.citation.source", citation, source);
    }

    /** A sentence for each version that is not published. */
    public static List<Message> drafts(List<TariffVersion> versions) {
        return versions.stream()
                .filter(TariffVersion::isDraft)
                .map(version -> Message.of("version.draft.notice", version.name()))
                .distinct()
                .toList();
    }

    /** Says that a row was added, removed or renamed; empty for any other. */
    public static Optional<Message> presence(TariffRowDiff row) {
        return switch (row.presence()) {
            case BOTH -> row.formerId().map(former -> Message.of("compare.formerly", former));
            case ADDED -> Optional.of(FigureChangeStatus.ADDED.label());
            case REMOVED -> Optional.of(FigureChangeStatus.REMOVED.label());
        };
    }

    /** A cell's figure; a dash for a blank one, and a question mark for an unknown one. */
    public static Message value(@Nullable TariffCell cell, boolean withUnit) {
        if (cell == null) {
            return Message.of("compare.value.none");
        }
        Value value = cell.value();
        if (value == null) {
            return Message.of("compare.value.unknown");
        }
        return Message.of(
                "core.itself",
                !withUnit && value instanceof Value.Numeric ? value : VersionChange.figure(Optional.of(cell)));
    }

    private static Message signed(int sign, Object number) {
        return Message.of(sign > 0 ? "compare.plus" : "core.itself", number);
    }
}
