package org.trophic.continuation;

/** A located zero of a test function. */
public record Zero<T>(TestFunction test, Node<T> node) {}
