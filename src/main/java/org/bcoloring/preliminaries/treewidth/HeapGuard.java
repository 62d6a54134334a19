package org.bcoloring.preliminaries.treewidth;

import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;

/** A budget that also runs out when the heap is nearly full. For one thread. */
public final class HeapGuard implements Budget {
    private static final int CHECKS_PER_LOOK = 64;

    private final Budget outer;
    private final long heap;
    private int checks;

    /** Guards the heap of this process, within another budget. */
    public HeapGuard(Budget outer) {
        this(outer, Runtime.getRuntime().maxMemory());
    }

    HeapGuard(Budget outer, long heap) {
        this.outer = outer;
        this.heap = heap;
    }

    /** Collects garbage at four fifths and gives up at three, so that the collections are far apart. */
    @Override
    public void check() {
        outer.check();
        checks++;
        if (checks % CHECKS_PER_LOOK == 0 && fifthsInUse() >= 4) {
            Runtime.getRuntime().gc();
            if (fifthsInUse() >= 3) {
                throw new OutOfBudget("not enough memory for the dynamic program");
            }
        }
    }

    private long fifthsInUse() {
        return 5 * (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / heap;
    }
}
