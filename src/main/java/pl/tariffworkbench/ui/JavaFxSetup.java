package pl.tariffworkbench.ui;

import java.util.logging.Logger;

/** Sets the log filter and the frame rate of JavaFX, which must be done before it starts. */
public final class JavaFxSetup {
    /** Kept here, since a logger that nothing holds forgets its filter. */
    private static final Logger LOG = Logger.getLogger("javafx");

    private static final String PULSE_RATE = "javafx.animation.pulse";

    /** At the usual 60 a second, a result may wait 17 ms for its frame. Nothing is drawn while nothing changes. */
    private static final int PULSES_IN_SECOND = 240;

    private JavaFxSetup() {}

    public static void apply() {
        // JavaFX warns that it was loaded from the class path, which is how we mean to load it.
        LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));

        try {
            // This class announces an unusual rate on the console, unless it is loaded before the rate is set.
            Class.forName("com.sun.scenario.animation.AbstractPrimaryTimer");
            System.getProperties().putIfAbsent(PULSE_RATE, String.valueOf(PULSES_IN_SECOND));
        } catch (ClassNotFoundException otherJavaFx) {
            LOG.fine("The pulse keeps its usual rate");
        }
    }
}
