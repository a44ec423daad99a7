package pl.tariffworkbench.analysis.learn;

/**
 * Names a step in a way that outlives a change of the inputs.
 *
 * @param item the item's id; empty for the story and the conclusion
 * @param name the step's symbol or, if it has none, its clause; a repeat is numbered, as in {@code Om#2}
 */
public record StepId(String item, String name) {
    public static final StepId STORY = new StepId("", "story");
    public static final StepId CONCLUSION = new StepId("", "conclusion");

    /** False for the story and the conclusion. */
    public boolean isOfItem() {
        return !item.isEmpty();
    }
}
