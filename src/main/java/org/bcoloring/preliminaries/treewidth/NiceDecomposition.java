package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.IntSet;

/**
 * Makes a tree decomposition nice: the root and the leaves have empty bags, and any other node introduces one vertex,
 * forgets one, or joins two children that have its own bag.
 */
final class NiceDecomposition {
    private final Budget budget;
    private final List<IntSet> bags = new ArrayList<>();
    private int[] parents = new int[1];

    private NiceDecomposition(Budget budget) {
        this.budget = budget;
    }

    /*@ model static pure boolean isNiceAt(TreeDecomposition d, IntSet bag, IntSet children) {
      @     return children.size() <= 2 && (children.isEmpty() ==> bag.isEmpty())
      @         && (\forall int c; children.contains(c);
      @             bag.minus(d.bag(c)).size() + d.bag(c).minus(bag).size() == 2 - children.size());
      @ }
      @*/

    /** Branches that share little with their parent are joined first, since a join is cheaper at a smaller bag. */
    //@ ensures \result.width() == given.width() && \result.bag(\result.root()).isEmpty();
    //@ ensures (\forall int t; 0 <= t && t < \result.nodeCount();
    //@     isNiceAt(\result, \result.bag(t), \result.children(t)));
    static TreeDecomposition of(TreeDecomposition given, Budget budget) {
        NiceDecomposition nice = new NiceDecomposition(budget);
        int[] top = new int[given.nodeCount()];
        for (int t = 0; t < top.length; t++) {
            IntSet children = given.children(t);
            long[] bySize = new long[children.size()];
            for (int i = 0; i < bySize.length; i++) {
                int branch = top[children.get(i)];
                bySize[i] = (long) nice.bags.get(branch).size() << Integer.SIZE | branch;
            }
            Arrays.sort(bySize);
            int node = bySize.length == 0 ? nice.add(IntSet.EMPTY) : (int) bySize[0];
            for (int i = 1; i < bySize.length; i++) {
                node = nice.join(node, (int) bySize[i]);
            }
            top[t] = nice.forget(nice.introduce(node, given.bag(t)), given.leavingAt(t));
        }
        return new TreeDecomposition(nice.bags, nice.parents);
    }

    private int join(int left, int right) {
        IntSet bag = bags.get(left).union(bags.get(right));
        return add(bag, introduce(left, bag), introduce(right, bag));
    }

    private int introduce(int below, IntSet vertices) {
        int node = below;
        for (int v : vertices.minus(bags.get(below)).toArray()) {
            node = add(bags.get(node).with(v), node);
        }
        return node;
    }

    private int forget(int below, IntSet vertices) {
        int node = below;
        for (int v : vertices.toArray()) {
            node = add(bags.get(node).without(v), node);
        }
        return node;
    }

    private int add(IntSet bag, int... children) {
        budget.check();
        int node = bags.size();
        bags.add(bag);
        if (node == parents.length) {
            parents = Arrays.copyOf(parents, 2 * node);
        }
        parents[node] = -1;
        for (int child : children) {
            parents[child] = node;
        }
        return node;
    }
}
