package org.ellcert.cli.terminal;

import java.io.IOException;

/** Writes and prints what some work has proved. Nothing interrupts it, so it must not search. */
public interface Conclusion<T> {
    T deliver(Delivery delivery) throws IOException, Failure;
}
