package org.bcoloring.cocluster.shortcuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;

/**
 * The search for q, τ and λ: deals the colors that leave S out to the sets, one set after another. Lemma 3.12 needs
 * k − p sets in C and the rest flexible, so what matters of a partial deal is only which colors are left and how
 * many flexible sets are still wanted. One deal is kept for each such pair.
 */
final class Placement {
    private final CoClusterInstance instance;
    private final Outline outline;
    private final Budget budget;
    private final List<Deal> deals = new ArrayList<>();
    /** The {@link Deal#key} of each deal. */
    private final Set<Integer> keys = new HashSet<>();

    private Placement(CoClusterInstance instance, Outline outline, Budget budget) {
        this.instance = instance;
        this.outline = outline;
        this.budget = budget;
    }

    /**
     * Theorem 3.1, for all signatures with one outline at once. Returns one whose minimal coloring has the B and C of
     * Lemma 3.12, with B ∩ S as outlined, if there is any.
     */
    //@ requires outline.isProperIn(instance) && standForTheSets(hosts, instance);
    //@ ensures \result.isPresent() ==> \result.get().isValid()
    //@     && (\forall int u; instance.S().contains(u); \result.get().chi(u) == outline.chi(u))
    //@     && (\forall int c; 1 <= c && c <= instance.p();
    //@         \result.get().lambda(c) == 0 <==> outline.confinedColors().contains(c));
    @Statement(value = "Theorem 3.1", summary = "The signatures that agree on S are searched together, set by set.")
    static Optional<Signature> complete(CoClusterInstance instance, Outline outline, List<Host> hosts, Budget budget) {
        // A set without a color of [p] is not flexible. If that leaves it no candidate either, it needs one.
        int colorCount = Integer.bitCount(outline.leaving());
        List<Host> needy = new ArrayList<>();
        List<Host> optional = new ArrayList<>();
        for (Host host : hosts) {
            if (host.canTake(outline, 0, false)) {
                optional.addAll(Collections.nCopies(Math.min(host.copies(), colorCount), host));
            } else if (needy.size() + host.copies() <= colorCount) {
                needy.addAll(Collections.nCopies(host.copies(), host));
            } else {
                Contracts.proofCase("more-needy-sets-than-colors");
                return Optional.empty();
            }
        }
        return new Placement(instance, outline, budget).search(needy, optional);
    }

    /** Whether there is one host for each set-type that occurs, with as many copies as the type has sets. */
    static /*@ pure @*/ boolean standForTheSets(List<Host> hosts, CoClusterInstance instance) {
        Set<SetType> left = new HashSet<>(instance.occurringTypes());
        for (Host host : hosts) {
            if (!left.remove(host.type()) || host.copies() != instance.setsOfType(host.type()).size()) {
                return false;
            }
        }
        return left.isEmpty();
    }

    private Optional<Signature> search(List<Host> needy, List<Host> optional) {
        keep(new Deal(outline.leaving(), instance.setCount() - (instance.k() - instance.p()), new ArrayList<Share>()));
        for (Host host : needy) {
            List<Deal> before = new ArrayList<>(deals);
            deals.clear();
            keys.clear();
            offer(host, before);
        }
        for (int i = 0; i < optional.size() && !keys.contains(Deal.key(0, 0)); i++) {
            offer(optional.get(i), new ArrayList<Deal>(deals));
        }
        for (Deal deal : deals) {
            if (deal.colorsLeft == 0 && deal.flexibleWanted == 0) {
                return Optional.of(signature(deal));
            }
        }
        Contracts.proofCase("colors-cannot-be-placed");
        return Optional.empty();
    }

    /** Continues the deals in every way that gives some colors to one more set. */
    private void offer(Host host, List<Deal> before) {
        int available = 0;
        for (Deal deal : before) {
            available |= deal.colorsLeft;
        }
        for (int colors = available; colors != 0; colors = colors - 1 & available) {
            budget.check();
            offer(new Share(host, colors, true), before);
            offer(new Share(host, colors, false), before);
        }
    }

    private void offer(Share share, List<Deal> before) {
        boolean fits = false;
        for (Deal deal : before) {
            int colorsLeft = deal.colorsLeft - share.colors;
            int flexibleWanted = deal.flexibleWanted - (share.flexible ? 1 : 0);
            if ((share.colors & ~deal.colorsLeft) == 0 && isPromising(colorsLeft, flexibleWanted)
                    && !keys.contains(Deal.key(colorsLeft, flexibleWanted))) {
                fits = fits || share.host.canTake(outline, share.colors, share.flexible);
                if (!fits) {
                    return;
                }
                List<Share> shares = new ArrayList<>(deal.shares);
                shares.add(share);
                keep(new Deal(colorsLeft, flexibleWanted, shares));
            }
        }
    }

    /** Each flexible set takes a color, and a color without a vertex of B in S can only go to a flexible set. */
    private boolean isPromising(int colorsLeft, int flexibleWanted) {
        int least = (colorsLeft & ~outline.servedInS()) == 0 ? 0 : 1;
        return least <= flexibleWanted && flexibleWanted <= Integer.bitCount(colorsLeft);
    }

    private void keep(Deal deal) {
        if (isPromising(deal.colorsLeft, deal.flexibleWanted)) {
            deals.add(deal);
            keys.add(Deal.key(deal.colorsLeft, deal.flexibleWanted));
        }
    }

    private Signature signature(Deal deal) {
        int[] chi = new int[instance.S().size()];
        for (int j = 0; j < chi.length; j++) {
            chi[j] = outline.chi(instance.S().get(j));
        }
        List<SetType> tau = new ArrayList<>();
        int[] lambda = new int[instance.p()];
        List<IntSet> xi = new ArrayList<>(Collections.nCopies(instance.p(), IntSet.EMPTY));
        for (Share share : deal.shares) {
            tau.add(share.host.type());
            List<IntSet> types = share.host.xi(outline, share.colors, share.flexible);
            for (int c = 1; c <= instance.p(); c++) {
                if ((share.colors >> c & 1) != 0) {
                    lambda[c - 1] = tau.size();
                    xi.set(c - 1, types.get(c - 1));
                }
            }
        }
        return new Signature(instance, chi, tau, lambda, xi);
    }

    /** The colors that one set takes, and whether it is to be flexible or else in C. */
    private static final class Share {
        private final Host host;
        private final int colors;
        private final boolean flexible;

        Share(Host host, int colors, boolean flexible) {
            this.host = host;
            this.colors = colors;
            this.flexible = flexible;
        }
    }

    /** The shares of the sets so far, and what they leave to do. */
    private static final class Deal {
        private final int colorsLeft;
        private final int flexibleWanted;
        private final List<Share> shares;

        Deal(int colorsLeft, int flexibleWanted, List<Share> shares) {
            this.colorsLeft = colorsLeft;
            this.flexibleWanted = flexibleWanted;
            this.shares = shares;
        }

        static int key(int colorsLeft, int flexibleWanted) {
            return colorsLeft * (CoClusterInstance.LARGEST_MODULATOR + 1) + flexibleWanted;
        }
    }
}
