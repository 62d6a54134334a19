package org.bcoloring.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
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
        /** Random, so that no set of names collides in every run. It has no effect on the order of the vertices. */
        private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
        /** Open addressing, at most half full, since a map's objects cost more than the reading: hash, then 1 + vertex. */
        private long[] slots = new long[16];
        private int hashed;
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
                return lookUp(composed(name));
            }
            boolean paged = number / PAGE < pages.size() && pages.get(number / PAGE).length > 0;
            return paged ? pages.get(number / PAGE)[number % PAGE] - 1 : -1;
        }

        /** Names the next vertex. */
        void add(String name) {
            int number = small(name);
            if (number < 0) {
                if (2 * ++hashed > slots.length) {
                    long[] old = slots;
                    slots = new long[2 * old.length];
                    Arrays.stream(old).filter(slot -> slot != 0).forEach(this::insert);
                }
                insert((long) hash(composed(name)) << Integer.SIZE | names.size() + 1);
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

        private int lookUp(String key) {
            int hash = hash(key);
            for (int at = hash & slots.length - 1; slots[at] != 0; at = at + 1 & slots.length - 1) {
                int v = (int) slots[at] - 1;
                if (slots[at] >> Integer.SIZE == hash && composed(names.get(v)).equals(key)) {
                    return v;
                }
            }
            return -1;
        }

        private void insert(long slot) {
            int at = (int) (slot >> Integer.SIZE) & slots.length - 1;
            while (slots[at] != 0) {
                at = at + 1 & slots.length - 1;
            }
            slots[at] = slot;
        }

        private int hash(String key) {
            long hash = 0;
            for (int i = 0; i < key.length(); i++) {
                hash = (hash + key.charAt(i) + 1) * multiplier;
                hash ^= hash >>> Integer.SIZE;
            }
            return (int) hash;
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
