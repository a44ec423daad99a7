package pl.tariffworkbench.cli;

/** The exit codes of the process. Scripts rely on them. */
final class ExitStatus {

    static final int SUCCESS = 0;

    /** An item differs from its expected outcome or is unexpectedly refused, or a command reports other problems. */
    static final int FINDINGS = 1;

    /** The file or the arguments cannot be used. */
    static final int UNUSABLE = 2;

    private ExitStatus() {}

    static int of(boolean succeeded) {
        return succeeded ? SUCCESS : FINDINGS;
    }
}
