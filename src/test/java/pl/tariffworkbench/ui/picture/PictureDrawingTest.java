package pl.tariffworkbench.ui.picture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.picture.Picture;

class PictureDrawingTest {

    @Test
    void everyPictureHasADrawing() {
        assertThat(PictureDrawing.BY_PICTURE).containsOnlyKeys(Picture.class.getPermittedSubclasses());
    }
}
