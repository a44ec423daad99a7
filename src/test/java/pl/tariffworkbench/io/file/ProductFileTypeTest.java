package pl.tariffworkbench.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProductFileTypeTest {

    private static final Path PACKAGING = Path.of("packaging");

    @ParameterizedTest
    @EnumSource
    void everyInstallerRegistersTheType(ProductFileType type) throws IOException {
        Properties association = new Properties();
        try (Reader file =
                Files.newBufferedReader(PACKAGING.resolve("file-types/" + type.extension() + ".properties"))) {
            association.load(file);
        }
        String mimeType = association.getProperty("mime-type");

        assertThat(association).containsEntry("extension", type.extension());
        assertThat(Files.readString(PACKAGING.resolve("linux/tariff-workbench-mime.xml"))
                        .split("</mime-type>", -1))
                .anySatisfy(entry -> assertThat(entry).contains('"' + mimeType + '"', "\"*." + type.extension() + '"'));
        assertThat(Files.readString(PACKAGING.resolve("linux/tariff-workbench.desktop")))
                .contains(mimeType + ";", "/tariff-workbench %F");
    }
}
