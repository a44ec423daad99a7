package pl.tariffworkbench.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.RandomBookings;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.ChartImageExport;

class DraftPictureTest extends Journey {

    @Test
    void aChartsPictureGainsAWarningOnlyUnderADraft() {
        start(Language.ENGLISH);
        Item booking = new RandomBookings(1).next();
        TariffVersion draft = Fixtures.version("gsp-2018")
                .withId("mine")
                .withName("Mine")
                .withPublication(VersionOperatorAndStatus.draftOf("gsp"));
        ShellView shell = (ShellView) stage().getScene().getRoot();

        show(Case.EMPTY.withItems(List.of(booking)));
        assertThat(heightAddedToPicture()).isLessThan(5);

        Item underDraft = new Item("1", booking.rule(), draft.id(), booking.inputs(), null);
        show(Case.EMPTY.withItems(List.of(underDraft)).withTariffs(List.of(draft)));
        assertThat(heightAddedToPicture()).isGreaterThan(40);
        assertThat(shell.pictureWarnings()).containsExactly("Mine is a draft, not a published tariff.");
    }

    private void show(Case document) {
        interact(() -> workbench.openCase().replace(document, Optional.empty()));
    }

    /** Any part of the window does for a chart. */
    private double heightAddedToPicture() {
        Region chart = lookup(".top-bar").query();
        return WaitForAsyncUtils.waitFor(
                WaitForAsyncUtils.asyncFx(() -> ChartImageExport.of(chart).getHeight()
                        - 2 * chart.getBoundsInLocal().getHeight()));
    }
}
