package pl.tariffworkbench.analysis.learn.exercise;

import pl.tariffworkbench.domain.value.Message;

/** What is said of a trainee's answer. */
public record AnswerFeedback(boolean correct, Message comment) {}
