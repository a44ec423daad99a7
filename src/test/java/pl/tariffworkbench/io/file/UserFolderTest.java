package pl.tariffworkbench.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {

    private static final Path HOME = Path.of("home");

    @ParameterizedTest
    @CsvSource({
        "Linux, home/.local/share/tariff-workbench",
        "Mac OS X, home/Library/Application Support/Tariff Workbench",
        "Windows 11, home/AppData/Roaming/Tariff Workbench"
    })
    void isThePlatformsUsualFolder(String system, String expected) {
        assertThat(UserFolder.locate(Map.of(), system, HOME).path()).isEqualTo(Path.of(expected));
    }

    @Test
    void theVariableOverridesIt() {
        Map<String, String> environment = Map.of("TARIFF_WORKBENCH_HOME", "elsewhere", "XDG_DATA_HOME", "data");

        assertThat(UserFolder.locate(environment, "Linux", HOME).path()).isEqualTo(Path.of("elsewhere"));
    }
}
