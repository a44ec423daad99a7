package pl.tariffworkbench.analysis.learn;

/**
 * Identifies a lesson step. It stays the same when the inputs change.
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
