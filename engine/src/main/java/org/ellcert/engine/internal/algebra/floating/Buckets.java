package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/** A bucket queue of items with small integer keys, in which an item changes its key in constant time. */
final class Buckets {
    static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] keys;

    Buckets(int items, int largestKey) {
        first = new int[largestKey + 1];
        next = new int[items];
        previous = new int[items];
        keys = new int[items];
        Arrays.fill(first, NONE);
        Arrays.fill(keys, NONE);
    }

    int first(int key) {
        return key < first.length ? first[key] : NONE;
    }

    int next(int item) {
        return next[item];
    }

    void put(int item, int key) {
        remove(item);
        keys[item] = key;
        previous[item] = NONE;
        next[item] = first[key];
        if (first[key] != NONE) {
            previous[first[key]] = item;
        }
        first[key] = item;
    }

    void remove(int item) {
        if (keys[item] == NONE) {
            return;
        }
        if (previous[item] == NONE) {
            first[keys[item]] = next[item];
        } else {
            next[previous[item]] = next[item];
        }
        if (next[item] != NONE) {
            previous[next[item]] = previous[item];
        }
        keys[item] = NONE;
    }
}
