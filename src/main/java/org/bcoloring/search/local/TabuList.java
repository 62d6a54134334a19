package org.bcoloring.search.local;

/** For each vertex, the color that it lost last, and for how long it may neither take it back nor be chosen for it. */
final class TabuList {
    private final int[] color;
    private final long[] until;
    private long now;

    TabuList(int n) {
        color = new int[n];
        until = new long[n];
    }

    /** Starts the next step. */
    void tick() {
        now++;
    }

    /** Keeps v from color c during the next steps, and lifts its earlier ban. */
    void ban(int v, int c, int steps) {
        color[v] = c;
        until[v] = now + steps + 1;
    }

    boolean bans(int v, int c) {
        return color[v] == c && until[v] > now;
    }
}
