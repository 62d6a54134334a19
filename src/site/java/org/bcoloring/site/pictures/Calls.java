package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;

/** What the marked members were given and gave back in one run, with their contracts checked. */
final class Calls implements ContractListener {
    /** One call that has returned. */
    record Return(Call call, Object result) {
        <T extends Object> T argument(String name, Class<T> type) {
            return type.cast(call.values().getOrDefault(name, Contracts.NOTHING));
        }
    }

    private final List<Return> returns = new ArrayList<>();

    static Calls during(Supplier<Object> run) {
        Calls calls = new Calls();
        Contracts.checked(calls, run);
        return calls;
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        returns.add(new Return(call, result));
    }

    /** The calls of {@code Class.method}, of which there has to be one. */
    List<Return> of(String member) {
        List<Return> found = returns.stream().filter(each -> each.call().member().equals(member)).toList();
        Specimen.confirm(!found.isEmpty(), "the run calls " + member);
        return found;
    }

    Return first(String member) {
        return of(member).get(0);
    }
}
