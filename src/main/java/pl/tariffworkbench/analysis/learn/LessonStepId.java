package pl.tariffworkbench.analysis.learn;

/**
 * Names a step in a way that outlives a change of the inputs.
 *
 * @param item the item's id; empty for the story and the conclusion
 * @param name the step's symbol or, if it has none, its clause; a repeat is numbered, as in {@code Om#2}
 */
public record LessonStepId(String item, String name) {
    public static final LessonStepId STORY = new LessonStepId("", "story");
    public static final LessonStepId CONCLUSION = new LessonStepId("", "conclusion");

    /** False for the story and the conclusion. */
    public boolean isOfItem() {
        return !item.isEmpty();
    }
}
