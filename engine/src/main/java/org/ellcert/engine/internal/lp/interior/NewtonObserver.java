package org.ellcert.engine.internal.lp.interior;

import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * Receives the events of a Newton search, in the units of the slabs that it was given. It must not change the arrays.
 */
public interface NewtonObserver {
    /**
     * The search starts, or starts again, within |y| ≤ radius.
     *
     * @param boxed the slabs, cut off at ± radius × max(1, ‖a‖₁), so that all sides are finite
     */
    default void boxed(Slabs boxed, double radius) {}

    /**
     * A step has been taken.
     *
     * @param number the steps so far, this one included
     * @param iterate where it led; its weights d give an E(d,l) that holds every solution within the box
     * @param primalStep the share of the direction by which the point and the slacks moved
     * @param dualStep likewise for the multipliers
     */
    void stepped(long number, Iterate iterate, double primalStep, double dualStep);
}
