package org.bcoloring.preliminaries.treewidth;

/** Colors that go the same way through one transition of the dynamic program. */
final class Group {
    final int count;
    /** Their kind at each child of the node. */
    final long[] before;
    /** Their kind at the node. */
    long kind;

    Group(int count, long kind, long... before) {
        this.count = count;
        this.kind = kind;
        this.before = before;
    }
}
