package pl.tariffworkbench.cli;

/** What the process returns. Scripts rely on these. */
final class ExitStatus {

    static final int ALL_WELL = 0;

    /** Some item is unlike its expectation, or was refused without expecting it. */
    static final int FINDINGS = 1;

    /** The file or the arguments cannot be used. */
    static final int UNUSABLE = 2;

    private ExitStatus() {}

    static int of(boolean allWell) {
        return allWell ? ALL_WELL : FINDINGS;
    }
}
