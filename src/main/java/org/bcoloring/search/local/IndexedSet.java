package org.bcoloring.search.local;

/** A changing subset of 0..n-1 whose members can be drawn by index, all in constant time. */
final class IndexedSet {
    private final int[] members;
    /** One more than the index of a member; 0 for the others. */
    private final int[] place;
    private int size;

    IndexedSet(int n) {
        members = new int[n];
        place = new int[n];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    /** Adds or removes a value. */
    void set(int value, boolean member) {
        if (member && place[value] == 0) {
            members[size++] = value;
            place[value] = size;
        } else if (!member && place[value] != 0) {
            int last = members[--size];
            members[place[value] - 1] = last;
            place[last] = place[value];
            place[value] = 0;
        }
    }
}
