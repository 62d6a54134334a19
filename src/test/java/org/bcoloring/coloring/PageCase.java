package org.bcoloring.coloring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;

/** A case as docs/refutations.md words it, row by row. It shares no code and no constant with the checker. */
final class PageCase {
    private final Graph g;
    private final int k;
    private final Map<Integer, Integer> classes = new HashMap<>();
    private final Map<Integer, Integer> leaders = new HashMap<>();
    private final Set<Known> facts = new HashSet<>();

    private record Known(String name, int a, int b) {
    }

    PageCase(Graph g, int k) {
        this.g = g;
        this.k = k;
    }

    /** The case "yes" or "no" of a split. */
    PageCase enter(int code, List<Integer> arguments, boolean yes) {
        PageCase next = new PageCase(g, k);
        next.classes.putAll(classes);
        next.leaders.putAll(leaders);
        next.facts.addAll(facts);
        int a = arguments.get(0);
        int b = arguments.get(arguments.size() - 1);
        if (yes) {
            next.recordYes(code, a, b);
        } else {
            next.recordNo(code, a, b);
        }
        return next;
    }

    private void recordYes(int code, int a, int b) {
        switch (code) {
            case 1 -> join(a, b);
            case 2 -> {
                leaders.put(a, a);
                if (a != b) {
                    leaders.put(b, a);
                    join(a, b);
                }
            }
            case 3 -> facts.add(new Known("near", a, b));
            case 4 -> {
                leaders.put(a, a);
                leaders.put(b, b);
            }
            default -> {
                leaders.put(a, a);
                vertices(t -> isCandidate(t) && t != a && !g.adjacent(a, t))
                        .forEach(t -> facts.add(new Known("notLeader", t, t)));
            }
        }
    }

    private void recordNo(int code, int a, int b) {
        switch (code) {
            case 1 -> facts.add(new Known("unlike", a, b));
            case 2 -> facts.add(new Known("notLeader", a, b));
            case 3 -> g.neighbors(a).forEach(t -> facts.add(new Known("notLeader", t, b)));
            case 4 -> facts.add(new Known("rivals", a, b));
            default -> facts.add(new Known("notAlone", a, a));
        }
    }

    private void join(int v, int r) {
        classes.put(v, r);
        g.neighbors(v).forEach(w -> facts.add(new Known("unlike", w, r)));
    }

    boolean holds(int code, List<Integer> list) {
        int b = list.isEmpty() ? 0 : list.get(0);
        List<Integer> rest = list.isEmpty() ? list : list.subList(1, list.size());
        return switch (code) {
            case 10 -> classOf(b) == classOf(rest.get(0)) && differ(b, rest.get(0));
            case 11 -> list.size() > k && differPairwise(list);
            case 12 -> groups(list, (u, v) -> eitherWay("rivals", u, v))
                    + vertices(v -> !list.contains(v) && !isDropped(v)).count() < k;
            case 13 -> differPairwise(list)
                    && vertices(t -> list.stream().anyMatch(x -> mayLead(t, x))).count() < list.size();
            case 14 -> isChosen(b) && differPairwise(rest) && vertices(w -> (w == b || g.adjacent(b, w))
                    && rest.stream().anyMatch(x -> !differ(w, x))).count() < rest.size();
            case 15 -> isChosen(b) && repeats(b, rest);
            case 17 -> overbooked(list.stream().takeWhile(this::isChosen).toList(),
                    list.stream().dropWhile(this::isChosen).toList());
            default -> groups(list, (u, v) -> !g.adjacent(u, v))
                    + vertices(v -> !list.contains(v) && !isDropped(v) && !has("notAlone", v, v)).count()
                    < 2L * k - g.vertexCount();
        };
    }

    private boolean repeats(int b, List<Integer> pairs) {
        List<Integer> ws = IntStream.range(0, pairs.size() / 2).mapToObj(i -> pairs.get(2 * i)).toList();
        return vertices(v -> g.adjacent(b, v) && !ws.contains(v)).count() < k - 1
                && IntStream.range(0, ws.size()).allMatch(i -> {
                    int w = ws.get(i);
                    int u = pairs.get(2 * i + 1);
                    return u != w ? g.adjacent(b, u) && !ws.contains(u) && classOf(u) == classOf(w)
                            : has("near", b, classOf(w)) && ws.stream().allMatch(this::isDropped);
                });
    }

    private boolean overbooked(List<Integer> H, List<Integer> X) {
        BiPredicate<Integer, Integer> shareHost = (u, v) -> H.stream().anyMatch(b -> g.adjacent(b, u) && g.adjacent(b, v));
        return X.stream().allMatch(this::isDropped) && X.stream().distinct().count() == X.size()
                && X.stream().allMatch(u -> X.stream().allMatch(v -> u.equals(v) || differ(u, v) || shareHost.test(u, v)))
                && H.stream().mapToInt(b -> g.degree(b) + 1 - k).sum()
                + vertices(t -> X.stream().anyMatch(x -> mayLead(t, x) && !shareHost.test(t, x))).count() < X.size();
    }

    private static int groups(List<Integer> list, BiPredicate<Integer, Integer> fits) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int v : list) {
            if (groups.isEmpty() || !groups.get(groups.size() - 1).stream().allMatch(u -> fits.test(u, v))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(v);
        }
        return groups.size();
    }

    private boolean differPairwise(List<Integer> list) {
        return IntStream.range(0, list.size())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> differ(list.get(i), list.get(j))));
    }

    private boolean mayLead(int t, int x) {
        return !isDropped(t) && !has("notLeader", t, x) && !differ(t, x);
    }

    private boolean differ(int a, int b) {
        return apart(a, b) || apart(classOf(a), b) || apart(a, classOf(b)) || apart(classOf(a), classOf(b));
    }

    private boolean apart(int a, int b) {
        return g.adjacent(a, b) || eitherWay("unlike", a, b)
                || leaders.containsKey(a) && leaders.containsKey(b) && !leaders.get(a).equals(leaders.get(b));
    }

    private int classOf(int v) {
        return classes.getOrDefault(v, v);
    }

    private boolean isChosen(int v) {
        return leaders.getOrDefault(v, -1) == v;
    }

    private boolean isDropped(int v) {
        return has("notLeader", v, v) || !isCandidate(v);
    }

    private boolean isCandidate(int v) {
        return g.degree(v) >= k - 1;
    }

    private boolean eitherWay(String name, int a, int b) {
        return has(name, a, b) || has(name, b, a);
    }

    private boolean has(String name, int a, int b) {
        return facts.contains(new Known(name, a, b));
    }

    private IntStream vertices(IntPredicate test) {
        return IntStream.range(0, g.vertexCount()).filter(test);
    }
}
