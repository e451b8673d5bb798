package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/** A growing list of ints, for loops where boxing would dominate. */
public final class IntList {
    private int[] items;
    private int size;

    public IntList() {
        items = new int[4];
    }

    /** Takes over the array as its contents. */
    public IntList(int[] items) {
        this.items = items;
        size = items.length;
    }

    public int size() {
        return size;
    }

    public int get(int k) {
        return items[k];
    }

    public void set(int k, int item) {
        items[k] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size + 4);
        }
        items[size++] = item;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
