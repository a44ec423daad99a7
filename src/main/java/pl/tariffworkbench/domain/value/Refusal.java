package pl.tariffworkbench.domain.value;

/**
 * Why an item has no result.
 *
 * @param clause the clause that forbids it; empty where the input is simply unusable
 * @param field the path of the field to correct, such as {@code curtailments[2].hours}; rows count from 1
 * @param message the cause and the remedy
 */
public record Refusal(String clause, String field, Message message) {}
