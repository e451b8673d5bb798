package org.ellcert.verify.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds things by a name that is still a span of bytes, so that a mention costs no string. */
final class NameTable<T> {
    private final List<byte[]> names = new ArrayList<>();
    private final List<T> items = new ArrayList<>();

    /** Open addressing: a position in the lists plus one, or 0 where empty. */
    private int[] slots = new int[64];

    @Nullable
    T get(byte[] text, int start, int end) {
        int entry = slots[slot(text, start, end)];
        return entry == 0 ? null : items.get(entry - 1);
    }

    /** Adds a name that is not there yet. */
    void put(byte[] text, int start, int end, T item) {
        names.add(Arrays.copyOfRange(text, start, end));
        items.add(item);
        slots[slot(text, start, end)] = items.size();
        if (2 * items.size() > slots.length) {
            slots = new int[4 * slots.length];
            for (int k = 0; k < names.size(); k++) {
                slots[slot(names.get(k), 0, names.get(k).length)] = k + 1;
            }
        }
    }

    /** Returns the items in the order they were added. */
    List<T> items() {
        return items;
    }

    private int slot(byte[] text, int start, int end) {
        long hash = 0;
        for (int at = start; at < end; at++) {
            hash = (hash + text[at]) * 0x9e3779b97f4a7c15L;
        }
        int slot = (int) (hash >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0 && !same(names.get(slots[slot] - 1), text, start, end)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private static boolean same(byte[] name, byte[] text, int start, int end) {
        if (name.length != end - start) {
            return false;
        }
        for (int k = 0; k < name.length; k++) {
            if (name[k] != text[start + k]) {
                return false;
            }
        }
        return true;
    }
}
