package pl.tariffworkbench.cli;

/** The exit codes of the process. Scripts rely on them. */
final class ExitStatus {

    static final int ALL_WELL = 0;

    /** An item differs from its expected outcome or is unexpectedly refused, or a command reports other problems. */
    static final int FINDINGS = 1;

    /** The file or the arguments cannot be used. */
    static final int UNUSABLE = 2;

    private ExitStatus() {}

    static int of(boolean allWell) {
        return allWell ? ALL_WELL : FINDINGS;
    }
}
