package pl.tariffworkbench.ui.quote.send;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.io.pdf.SellerFile;
import pl.tariffworkbench.io.pdf.SellerLogo;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.Workbench;

/** The seller's details, which are remembered from one quote to the next. */
final class SellerViewModel {
    private static final FileType LOGO = FileType.of("send.fileType.logo", "png", "jpg", "jpeg");

    private final Desktop desktop;
    private final SellerFile file;
    private final ObjectProperty<Optional<SellerLogo>> logo;
    private final ObservableValue<Seller> seller;
    private final StringProperty name;
    private final StringProperty details;
    private Seller saved;

    SellerViewModel(Workbench workbench) {
        desktop = workbench.desktop();
        file = new SellerFile(desktop.folder());
        saved = file.load(workbench.warnings());
        name = new SimpleStringProperty(saved.name());
        details = new SimpleStringProperty(saved.details());
        logo = new SimpleObjectProperty<>(saved.logo());
        seller = Bindings.createObjectBinding(
                () -> new Seller(name.get(), details.get(), logo.get()), name, details, logo);
    }

    ObservableValue<Seller> seller() {
        return seller;
    }

    StringProperty name() {
        return name;
    }

    StringProperty details() {
        return details;
    }

    void chooseLogo() {
        desktop.files().toOpen(LOGO).ifPresent(picture -> {
            Message title = Message.of("shell.status.opening", String.valueOf(picture.getFileName()));
            desktop.jobs().start(title, progress -> Optional.of(SellerLogo.read(picture)), this::setLogo);
        });
    }

    void setLogo(Optional<SellerLogo> chosen) {
        logo.set(chosen);
        save();
    }

    /** Saves the details if they have changed. A failure is reported once. */
    void save() {
        if (!seller.getValue().equals(saved)) {
            saved = seller.getValue();
            desktop.dialogs().attempt(() -> file.save(saved));
        }
    }
}
