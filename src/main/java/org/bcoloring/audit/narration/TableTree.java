package org.bcoloring.audit.narration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;

/** The nice decomposition of a dynamic program, with the size of each table so far and the one path that is told. */
public final class TableTree {
    static final int NOT_FILLED = -1;

    final TreeDecomposition nice;
    final int[] sizes;
    /** From the root down, always into the child with more nodes below it. A child has a lower number than its parent. */
    final IntSet path;

    TableTree(TreeDecomposition nice) {
        this.nice = nice;
        this.sizes = new int[nice.nodeCount()];
        Arrays.fill(sizes, NOT_FILLED);
        int[] weight = new int[nice.nodeCount()];
        int[] heavy = new int[nice.nodeCount()];
        Arrays.fill(heavy, -1);
        for (int t = 0; t < nice.root(); t++) {
            int parent = nice.parent(t);
            weight[parent] += weight[t] + 1;
            heavy[parent] = heavy[parent] < 0 || weight[t] > weight[heavy[parent]] ? t : heavy[parent];
        }
        IntList down = new IntList();
        for (int t = nice.root(); t >= 0; t = heavy[t]) {
            down.add(t);
        }
        this.path = down.toSet();
    }

    /** The parent of each node, and −1 for the root. */
    public int[] parents() {
        return IntStream.range(0, sizes.length).map(nice::parent).toArray();
    }

    /** The number of states of each node, and −1 if its table is not filled. */
    public int[] sizes() {
        return sizes.clone();
    }

    public IntSet path() {
        return path;
    }

    /** As in "Node 7 forgets a". Nodes count from 1 for the reader. */
    String title(int t) {
        IntSet children = nice.children(t);
        String node = "Node " + (t + 1);
        if (children.size() != 1) {
            return node + (children.isEmpty() ? " is a leaf"
                    : " joins nodes " + (children.get(0) + 1) + " and " + (children.get(1) + 1));
        }
        IntSet added = nice.bag(t).minus(nice.bag(children.get(0)));
        return node + (added.isEmpty() ? " forgets " + Words.vertices(nice.leavingAt(children.get(0)))
                : " introduces " + Words.vertices(added));
    }

    /** For each of n vertices, the first node of the path at or below which it occurs. */
    int[] arrivals(int n) {
        int[] arrival = new int[n];
        Arrays.fill(arrival, nice.root());
        int[] entry = new int[nice.nodeCount()];
        for (int t = nice.root(); t >= 0; t--) {
            entry[t] = path.contains(t) ? t : entry[nice.parent(t)];
            for (int v : nice.bag(t)) {
                arrival[v] = Math.min(arrival[v], entry[t]);
            }
        }
        return arrival;
    }
}
