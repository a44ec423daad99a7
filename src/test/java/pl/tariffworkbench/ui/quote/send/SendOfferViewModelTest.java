package pl.tariffworkbench.ui.quote.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.quote.shared.OfferArchive;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

class SendOfferViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private OpenCase openCase;
    private CaseFileCommands files;
    private SendOfferViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        openCase = workbench.openCase();
        files = new CaseFileCommands(workbench);
        openCase.replace(Case.EMPTY.withItems(List.of(Offers.packages(10))), Optional.empty());
        model = new SendOfferViewModel(workbench, files, new OfferArchive(workbench), new SimpleBooleanProperty(false));
    }

    @Test
    void theStandardLineFollowsTheLanguageUntilItIsEdited() {
        model.language().set(Language.POLISH);
        assertThat(model.details().disclaimer().get()).startsWith("Wycena ma charakter");
        assertThat(openCase.modified().get()).isFalse();

        model.details().disclaimer().set("Do uzgodnienia.");
        model.language().set(Language.ENGLISH);
        assertThat(openCase.get().quote().disclaimer()).isEqualTo("Do uzgodnienia.");

        openCase.history().undo();
        assertThat(model.details().disclaimer().get()).contains("not a binding offer");
    }

    @Test
    void theSellersDetailsAndLogoAreThereNextTime() throws Exception {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());

        model.seller().name().set("Źródło");
        user.willPick(logo);
        model.seller().chooseLogo();
        model.seller().details().set("Warszawa");
        model.saveSeller();

        Seller stored = new SellerViewModel(workbench).seller().getValue();
        assertThat(stored.name()).isEqualTo("Źródło");
        assertThat(stored.details()).isEqualTo("Warszawa");
        assertThat(stored.logo().orElseThrow().picture().getWidth()).isEqualTo(40);
    }

    @Test
    void whatWasSentIsNeverOverwritten() throws Exception {
        model.seller().name().set("Źródło");
        send("first.pdf");
        Path sent = openCase.file().getValue().orElseThrow();
        String asSent = Files.readString(sent);
        assertThat(openCase.history().canUndo().get()).isFalse();

        openCase.editItems("", items -> items.set(0, Offers.packages(12)));
        assertThat(model.exported().getValue()).isEmpty();
        assertThat(files.save()).isTrue();
        user.willPick(sent);
        assertThat(files.saveAs()).isFalse();

        assertThat(Offers.textOf(send("second.pdf")))
                .contains(
                        "Źródło",
                        "OF/2026/001, revision 2",
                        "Packages: was 10, now 12.",
                        "was 516 000.00 zł, and is now 619 200.00 zł");
        assertThat(sent).hasContent(asSent);
        assertThat(user.problems()).singleElement().asString().contains("holds an offer that was sent");
    }

    @Test
    void anInternalNoteOrASecondCopyMakesNoRevision() {
        send("first.pdf");

        model.details().internalNote().text().set("Call on Friday");
        user.willPick(folder.resolve("offer.xlsx"));
        model.send(SendOfferViewModel.Format.WORKBOOK);

        assertThat(files.save()).isTrue();
        assertThat(folder.resolve("offer.xlsx")).isNotEmptyFile();
        assertThat(openCase.get().offer().history().sent()).hasSize(1);
        assertThat(openCase.file().getValue().orElseThrow()).hasFileName("OF-2026-001 r1.twcase");
    }

    @Test
    void aSentRevisionKeepsItsTariff() throws FileProblem {
        TariffVersion own = Fixtures.version("gsp-2018").copy("own", "Own 2026");
        workbench.versions().save(own);
        openCase.editItems("", items -> items.set(0, Offers.packages(10).withTariff("own")));
        send("first.pdf");
        TariffCellAddress rate = new TariffCellAddress(StorageTariff.RATES, "GIM Kawerna 1p", "packages");

        workbench
                .versions()
                .save(own.withCell(rate, own.cell(rate).orElseThrow().edited(Value.of(5000))));
        assertThat(workbench.calculator().totals(openCase.get()).net().zloty()).isEqualTo("516000.00");
        files.open(openCase.file().getValue().orElseThrow());

        assertThat(workbench.calculator().totals(openCase.get()).net().zloty()).isEqualTo("516000.00");
        assertThat(openCase.get().offer().history().isSent()).isTrue();
    }

    @Test
    void nothingIsSentWithAFaultAndNoNumberIsSpent() {
        model.details().validUntil().text().set("31.02.2026");
        model.send(SendOfferViewModel.Format.PDF);
        model.details().validUntil().text().set("2026-06-01");
        model.send(SendOfferViewModel.Format.PDF);
        model.details().validUntil().text().set("");
        send("missing/first.pdf");
        openCase.editItems("", items -> items.add(Offers.packages(0)));
        send("first.pdf");
        assertThat(user.problems())
                .hasSize(4)
                .anyMatch(problem -> problem.contains("would expire"))
                .last()
                .asString()
                .contains("no price");

        openCase.history().undo();
        send("first.pdf");

        assertThat(openCase.get().quote().number()).isEqualTo("OF/2026/001");
    }

    private Path send(String name) {
        user.willPick(folder.resolve(name));
        model.send(SendOfferViewModel.Format.PDF);
        return folder.resolve(name);
    }
}
