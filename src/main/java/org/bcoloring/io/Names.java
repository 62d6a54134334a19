package org.bcoloring.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bcoloring.io.text.Fields;

/** What a file calls its vertices. */
interface Names {
    String of(int v);

    /** The vertex of that name, or -1. */
    int find(String name);

    /** The numbers {@code first..first+count-1}, which take no memory. */
    record Consecutive(int first, int count) implements Names {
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
        private static final int PAGE = 1 << 10;
        private static final int PAGES = 1 << 13;

        private final List<String> names = new ArrayList<>();
        private final Map<String, Integer> vertices = new HashMap<>();
        /** Small numbers, the usual names of a large file, are not hashed: entry x holds 1 + the vertex named x. */
        private final List<int[]> pages = new ArrayList<>();

        @Override
        public String of(int v) {
            return names.get(v);
        }

        @Override
        public int find(String name) {
            int number = small(name);
            if (number < 0) {
                return vertices.getOrDefault(composed(name), -1);
            }
            boolean paged = number / PAGE < pages.size() && pages.get(number / PAGE).length > 0;
            return paged ? pages.get(number / PAGE)[number % PAGE] - 1 : -1;
        }

        /** Names the next vertex. */
        void add(String name) {
            int number = small(name);
            if (number < 0) {
                vertices.put(composed(name), names.size());
            } else {
                while (pages.size() <= number / PAGE) {
                    pages.add(new int[0]);
                }
                if (pages.get(number / PAGE).length == 0) {
                    pages.set(number / PAGE, new int[PAGE]);
                }
                pages.get(number / PAGE)[number % PAGE] = names.size() + 1;
            }
            names.add(name);
        }

        /** The value of a small number without leading zeros, or -1. */
        private static int small(String name) {
            long number = Fields.count(name);
            return number < 0 || number >= PAGE * PAGES || name.length() > 1 && name.charAt(0) == '0' ? -1
                    : (int) number;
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
