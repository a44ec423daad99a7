package pl.tariffworkbench.analysis.learn.exercise;

import pl.tariffworkbench.domain.value.Message;

/** Whether a trainee's answer is right, and the message that says so or names the mistake. */
public record AnswerFeedback(boolean correct, Message comment) {}
