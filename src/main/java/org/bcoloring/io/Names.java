package org.bcoloring.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a file calls its vertices. */
interface Names {
    String of(int v);

    /** The vertex of that name, or -1. */
    int find(String name);

    /** The numbers {@code first..first+count-1}, which take no memory. */
    record Numbers(int first, int count) implements Names {
        @Override
        public String of(int v) {
            return Integer.toString(first + v);
        }

        @Override
        public int find(String name) {
            try {
                long v = (long) Integer.parseInt(name) - first;
                return v >= 0 && v < count ? (int) v : -1;
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }

    /** Any strings, in order of appearance. Composed and decomposed accents are one name, spelled as it came first. */
    final class Listed implements Names {
        private final List<String> names = new ArrayList<>();
        private final Map<String, Integer> vertices = new HashMap<>();

        @Override
        public String of(int v) {
            return names.get(v);
        }

        @Override
        public int find(String name) {
            return vertices.getOrDefault(composed(name), -1);
        }

        /** Names the next vertex. */
        void add(String name) {
            vertices.put(composed(name), names.size());
            names.add(name);
        }

        private static String composed(String name) {
            for (int i = 0; i < name.length(); i++) {
                if (name.charAt(i) >= '\u0300') {
                    return Normalizer.normalize(name, Normalizer.Form.NFC);
                }
            }
            return name;
        }
    }
}
