package pl.tariffworkbench.ui.quote.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.ui.state.Workbench;

class SendViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private SendViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        model = new SendViewModel(workbench, new SimpleBooleanProperty(false));
    }

    @Test
    void theStandardLineFollowsTheLanguageUntilItIsEdited() {
        model.language().set(Language.POLISH);
        assertThat(model.disclaimer().get()).startsWith("Wycena ma charakter");
        assertThat(workbench.openCase().modified().get()).isFalse();

        model.disclaimer().set("Do uzgodnienia.");
        model.language().set(Language.ENGLISH);
        assertThat(workbench.openCase().get().quote().disclaimer()).isEqualTo("Do uzgodnienia.");

        workbench.openCase().history().undo();
        assertThat(model.disclaimer().get()).contains("not a binding offer");
    }

    @Test
    void savingFixesTheDateAndRemembersTheSeller() {
        model.seller().name().set("Źródło");
        user.willPick(folder.resolve("quote.pdf"));

        model.save();

        assertThat(folder.resolve("quote.pdf")).isNotEmptyFile();
        assertThat(workbench.openCase().get().quote().date()).isEqualTo(workbench.today());
        assertThat(new SellerViewModel(workbench).name().get()).isEqualTo("Źródło");
    }

    @Test
    void warnsOfAnItemWithNoPriceEvenIfItIsASearch() {
        SendViewModel inView = new SendViewModel(workbench, new SimpleBooleanProperty(true));
        assertThat(inView.hasRefusals().getValue()).isFalse();

        workbench.openCase().editItems("", items -> items.add(Fixtures.item("'rule': 'storage.cheapest'")));

        assertThat(inView.hasRefusals().getValue()).isTrue();
    }

    @Test
    void nothingIsSavedWithADateThatIsUnreadableOrTooEarly() {
        model.validUntil().type(DateParser.parse("31.02.2026"));
        model.save();
        model.validUntil().type(DateParser.parse("2026-06-01"));
        model.save();

        assertThat(user.problems()).hasSize(2).last().asString().contains("would expire");
    }
}
