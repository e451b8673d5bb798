package org.ellcert.engine.internal.mip.clauses;

import java.util.Arrays;

/** A heap of the variables, ordered by how often they took part in recent conflicts (VSIDS). */
final class Activities {
    private static final double DECAY = 0.95;

    /** The scores are scaled down when the increment passes this, before they can overflow. */
    private static final double RESCALE_ABOVE = 1e100;

    private final double[] scores;
    private final int[] heap;

    /** Each variable's place in the heap, or −1. */
    private final int[] places;

    private int size;
    private double increment = 1;

    Activities(int variableCount, int[] variables) {
        scores = new double[variableCount];
        heap = new int[variableCount];
        places = new int[variableCount];
        Arrays.fill(places, -1);
        for (int j : variables) {
            insert(j);
        }
    }

    void insert(int variable) {
        if (places[variable] < 0) {
            raise(variable, size++);
        }
    }

    void bump(int variable) {
        scores[variable] += increment;
        if (places[variable] >= 0) {
            raise(variable, places[variable]);
        }
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_ABOVE) {
            Arrays.setAll(scores, j -> scores[j] / increment);
            increment = 1;
        }
    }

    /** Returns the most active variable, or −1. */
    int top() {
        return size == 0 ? -1 : heap[0];
    }

    void removeTop() {
        places[heap[0]] = -1;
        int variable = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
            if (!precedes(heap[child], variable)) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        if (size > 0) {
            put(variable, place);
        }
    }

    private void raise(int variable, int from) {
        int place = from;
        while (place > 0 && precedes(variable, heap[(place - 1) / 2])) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(variable, place);
    }

    private boolean precedes(int one, int other) {
        return scores[one] > scores[other] || (scores[one] == scores[other] && one < other);
    }

    private void put(int variable, int place) {
        heap[place] = variable;
        places[variable] = place;
    }
}
