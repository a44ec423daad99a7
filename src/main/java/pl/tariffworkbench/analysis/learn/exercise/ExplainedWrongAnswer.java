package pl.tariffworkbench.analysis.learn.exercise;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * A wrong answer that has an explanation.
 *
 * @param typical whether an answer key lists it; there are too many ways to misread a table to list them all
 */
public record ExplainedWrongAnswer(Value answer, Message diagnosis, boolean typical) {}
