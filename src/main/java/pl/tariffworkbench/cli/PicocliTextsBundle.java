package pl.tariffworkbench.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;
import pl.tariffworkbench.text.Texts;

/** Lets picocli's {@code ${bundle:key}} reach any of the product's texts. */
final class PicocliTextsBundle extends ResourceBundle {

    private final Texts texts;

    PicocliTextsBundle(Texts texts) {
        this.texts = texts;
    }

    @Override
    protected String handleGetObject(String key) {
        return texts.get(key);
    }

    /** None, so that picocli looks for no texts under names of its own. */
    @Override
    public Enumeration<String> getKeys() {
        return Collections.emptyEnumeration();
    }
}
