package pl.tariffworkbench.analysis.document;

/** A part of a page. Pages count from 1. */
public record Place(int page, Box box) {}
