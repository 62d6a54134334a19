package org.bcoloring.preliminaries;

import org.bcoloring.contract.Statement;

/**
 * Proposition 2.7: with tree-depth as the only parameter, b-coloring is W[1]-hard. The reduction of Jaffke, Lima and
 * Sharma from Circulating Orientation keeps tree-depth bounded, and that problem is W[1]-hard for tree-depth. The paper
 * cites both facts and constructs nothing, so there is nothing to run, and this statement has no contract. It is why
 * Proposition 2.4 cannot do without k as a parameter, and why Proposition 2.5 stops at vertex integrity.
 */
@Statement(value = "Proposition 2.7", summary = "With tree-depth as the parameter, b-coloring is W[1]-hard.",
        cited = true)
final class TreeDepthHardness {
    private TreeDepthHardness() {
    }
}
