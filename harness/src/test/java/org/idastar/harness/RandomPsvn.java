package org.idastar.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idastar.engine.Draws;

/** A small random PSVN file, with its meaning worked out straight from the grammar by code that the product lacks. */
final class RandomPsvn {
    static final int UNREACHABLE = Integer.MAX_VALUE / 2;

    private record Rule(List<String> left, List<String> right, int cost) {}

    record Edge(List<Integer> to, int cost) {}

    final int length;
    final int values;
    private final Random random;
    private final List<Rule> rules = new ArrayList<>();
    private final List<List<String>> goals = new ArrayList<>();

    RandomPsvn(long seed, int leastCost, int mostCost) {
        random = new Random(Draws.hash(0, seed));
        length = 2 + random.nextInt(3);
        values = 2 + random.nextInt(3);
        boolean permutes = random.nextBoolean();
        boolean reversible = random.nextBoolean();
        for (int count = 2 + random.nextInt(5); count > 0; count--) {
            List<String> left = items(permutes ? "" : "ABB");
            List<String> right = permutes ? shuffled(left) : items("ABF");
            int cost = random.nextInt(leastCost, mostCost + 1);
            rules.add(new Rule(left, right, cost));
            if (reversible) {
                rules.add(new Rule(right, left, random.nextInt(4) > 0 ? cost : mostCost));
            }
        }
        List<String> goal =
                random.ints(length, 0, values).mapToObj(Integer::toString).toList();
        goals.add(goal);
        if (random.nextInt(3) == 0) {
            goals.add(random.nextBoolean() ? shuffled(goal) : items("AB"));
        }
    }

    /** Constants, and {@code -} or these variables; with none, a variable of its own at each other position. */
    private List<String> items(String variables) {
        List<String> items = new ArrayList<>();
        for (int p = 0; p < length; p++) {
            if (random.nextInt(4) == 0) {
                items.add(Integer.toString(random.nextInt(values)));
            } else if (variables.isEmpty()) {
                items.add("V" + p);
            } else {
                items.add(random.nextInt(3) > 0 ? "-" : "" + variables.charAt(random.nextInt(variables.length())));
            }
        }
        return items;
    }

    private List<String> shuffled(List<String> items) {
        List<String> shuffled = new ArrayList<>(items);
        for (int swaps = 1 + random.nextInt(2); swaps > 0; swaps--) {
            Collections.swap(shuffled, random.nextInt(length), random.nextInt(length));
        }
        return shuffled;
    }

    String text() {
        StringBuilder text = new StringBuilder(length + "\n" + (values + " ").repeat(length) + "\n");
        for (Rule rule : rules) {
            text.append(String.join(" ", rule.left) + " => " + String.join(" ", rule.right))
                    .append(" COST " + rule.cost + "\n");
        }
        goals.forEach(goal -> text.append("GOAL " + String.join(" ", goal) + "\n"));
        return text.toString();
    }

    /** A random expression that fits this domain. */
    String heuristic() {
        int first = 1 + random.nextInt(length);
        String positions = first + "-" + (first + random.nextInt(length - first + 1));
        return switch (random.nextInt(7)) {
            case 0 -> "zero";
            case 1 -> "pdb(" + random.nextInt(values) + ")";
            case 2 -> "merge(0," + (1 + random.nextInt(values - 1)) + ")";
            case 3 -> "merge(0,1@" + positions + ")";
            case 4 -> "max(" + heuristic() + "," + heuristic() + ")";
            default -> "project(" + positions + ")";
        };
    }

    List<List<Integer>> states() {
        List<List<Integer>> states = List.of(List.of());
        for (int p = 0; p < length; p++) {
            states = states.stream()
                    .flatMap(state -> IntStream.range(0, values)
                            .mapToObj(value -> Stream.concat(state.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return states;
    }

    static byte[] bytes(List<Integer> state) {
        byte[] bytes = new byte[state.size()];
        for (int p = 0; p < bytes.length; p++) {
            bytes[p] = state.get(p).byteValue();
        }
        return bytes;
    }

    /** Whether the items match, binding their variables; a {@code -} matches {@code unchanged}, or anything if null. */
    private boolean matches(
            List<String> items, List<Integer> state, List<Integer> unchanged, Map<String, Integer> bound) {
        for (int p = 0; p < length; p++) {
            String item = items.get(p);
            Integer value = state.get(p);
            Integer wanted;
            if (item.equals("-")) {
                wanted = unchanged == null ? value : unchanged.get(p);
            } else {
                wanted = Character.isDigit(item.charAt(0))
                        ? Integer.valueOf(item)
                        : bound.computeIfAbsent(item, unused -> value);
            }
            if (!wanted.equals(value)) {
                return false;
            }
        }
        return true;
    }

    boolean isGoal(List<Integer> state) {
        return goals.stream().anyMatch(goal -> matches(goal, state, null, new HashMap<>()));
    }

    Map<List<Integer>, List<Edge>> edges() {
        List<List<Integer>> states = states();
        Map<List<Integer>, List<Edge>> edges = new LinkedHashMap<>();
        for (List<Integer> from : states) {
            edges.put(from, new ArrayList<>());
            for (Rule rule : rules) {
                Map<String, Integer> bound = new HashMap<>();
                if (matches(rule.left, from, null, bound)) {
                    states.stream()
                            .filter(to -> matches(rule.right, to, from, new HashMap<>(bound)))
                            .forEach(to -> edges.get(from).add(new Edge(to, rule.cost)));
                }
            }
        }
        return edges;
    }

    /** Each state's cost to a goal, by Dijkstra's algorithm. */
    Map<List<Integer>, Integer> distances() {
        Map<List<Integer>, List<Edge>> into = new HashMap<>();
        edges().forEach((from, out) -> out.forEach(edge ->
                into.computeIfAbsent(edge.to, unused -> new ArrayList<>()).add(new Edge(from, edge.cost))));
        PriorityQueue<Edge> open = new PriorityQueue<>(Comparator.comparingInt(Edge::cost));
        states().stream().filter(this::isGoal).forEach(goal -> open.add(new Edge(goal, 0)));
        Map<List<Integer>, Integer> distances = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            Edge nearest = open.poll();
            if (distances.putIfAbsent(nearest.to, nearest.cost) == null) {
                into.getOrDefault(nearest.to, List.of())
                        .forEach(edge -> open.add(new Edge(edge.to, nearest.cost + edge.cost)));
            }
        }
        states().forEach(state -> distances.putIfAbsent(state, UNREACHABLE));
        return distances;
    }
}
