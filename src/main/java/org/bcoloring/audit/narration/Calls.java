package org.bcoloring.audit.narration;

import org.bcoloring.contract.Call;

/** Reads the arguments of a call by the names of its parameters. */
final class Calls {
    private Calls() {
    }

    static <T> T argument(Call call, String name, Class<T> type) {
        Object value = call.values().get(name);
        if (value == null) {
            throw new IllegalArgumentException(call.member() + " has no parameter " + name);
        }
        return cast(value, type);
    }

    @SuppressWarnings("nullness:return") // cast returns its argument
    private static <T> T cast(Object value, Class<T> type) {
        return type.cast(value);
    }

    /** A vertex or a color. */
    static int number(Call call, String name) {
        return argument(call, name, Integer.class);
    }
}
