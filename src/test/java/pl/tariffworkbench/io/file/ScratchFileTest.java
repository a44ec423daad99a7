package pl.tariffworkbench.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ScratchFileTest {

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void holdsItsDataUnderNoNameSoThatAKilledProcessLeavesNone() throws IOException {
        byte[] data = "a customer's rows".getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream readBack = new ByteArrayOutputStream();

        try (ScratchFile scratch = new ScratchFile()) {
            scratch.write(data);
            assertThat(ScratchFile.folder().toFile().list())
                    .noneMatch(name -> name.matches("tariff-workbench-\\d+\\.tmp"));
            scratch.copyTo(readBack);
        }

        assertThat(readBack.toByteArray()).isEqualTo(data);
    }
}
