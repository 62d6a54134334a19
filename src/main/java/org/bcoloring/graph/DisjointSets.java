package org.bcoloring.graph;

/** Union-find on {@code 0..n-1}, with path halving and union by size. Internal. */
public final class DisjointSets {
    /** One more than the parent; at a root, one minus the size of its set. So zeros are singletons. */
    private final int[] link;

    /** Starts with n singletons. */
    public /*@ pure @*/ DisjointSets(int n) {
        link = new int[n];
    }

    /** The representative of the set that holds v. */
    public int find(int v) {
        int x = v;
        while (link[x] > 0) {
            int parent = link[x] - 1;
            if (link[parent] > 0) {
                link[x] = link[parent];
            }
            x = link[x] - 1;
        }
        return x;
    }

    /** Joins the sets of u and v; false if they were one set already. */
    public boolean union(int u, int v) {
        int a = find(u);
        int b = find(v);
        if (a == b) {
            return false;
        }
        int root = link[a] <= link[b] ? a : b;
        int child = a + b - root;
        link[root] += link[child] - 1;
        link[child] = root + 1;
        return true;
    }
}
