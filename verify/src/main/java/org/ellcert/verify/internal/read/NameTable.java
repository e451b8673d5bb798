package org.ellcert.verify.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash table whose keys are spans of bytes, so that looking up a name allocates no string. */
final class NameTable<T> {
    private final List<byte[]> names = new ArrayList<>();
    private final List<T> items = new ArrayList<>();

    /**
     * Open addressing. The high half of a slot is the name's hash, which avoids most comparisons of names. The low half
     * is the item's position plus one. An empty slot is 0.
     */
    private long[] slots = new long[64];

    /** The position plus one of the last item found or added, or 0. Files often name the same one several times running. */
    private int last;

    @Nullable
    T get(byte[] text, int start, int end) {
        if (last == 0 || !same(names.get(last - 1), text, start, end)) {
            last = (int) slots[slot(hash(text, start, end), text, start, end)];
        }
        return last == 0 ? null : items.get(last - 1);
    }

    /** Adds a name that is not there yet. */
    void put(byte[] text, int start, int end, T item) {
        names.add(Arrays.copyOfRange(text, start, end));
        items.add(item);
        last = items.size();
        int hash = hash(text, start, end);
        slots[slot(hash, text, start, end)] = (long) hash << Integer.SIZE | items.size();
        if (2 * items.size() > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
                while (entry != 0 && slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] |= entry;
            }
        }
    }

    /** Returns the items in the order they were added. */
    List<T> items() {
        return items;
    }

    private static int hash(byte[] text, int start, int end) {
        long hash = 0;
        for (int at = start; at < end; at++) {
            hash = (hash + text[at]) * 0x9e3779b97f4a7c15L;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    private int slot(int hash, byte[] text, int start, int end) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0
                && ((int) (slots[slot] >>> Integer.SIZE) != hash
                        || !same(names.get((int) slots[slot] - 1), text, start, end))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private static boolean same(byte[] name, byte[] text, int start, int end) {
        return name.length == end - start && Arrays.equals(name, 0, name.length, text, start, end);
    }
}
