package org.ellcert.engine.internal.newton;

import org.ellcert.engine.internal.search.Slabs;

/** Hears what a Newton search does, in the units of the slabs that it was given. Arrays must not be changed. */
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
     * @param weights d, one positive entry a slab: E(d,l) holds every solution within the box
     * @param point the iterate, which is near the centre of E(d,l) but not at it
     * @param widening the z for which the iterate lies inside l − z ≤ Aᵀy ≤ u + z
     */
    void stepped(long number, double[] weights, double[] point, double widening);
}
