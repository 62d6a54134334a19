package org.bcoloring.audit.story;

import java.util.List;
import java.util.function.BiConsumer;

/**
 * What makes steps alike, so that a run of them is told as one.
 *
 * @param plural what they are called, as in "27 calls of Resolve"
 * @param summary says of a run what the step for all of them should say
 */
public record Likeness(String plural, BiConsumer<List<Step>, Step> summary) {
    /** For steps of which any one is a fair example. */
    public static Likeness byExample(String plural) {
        return new Likeness(plural, (run, whole) -> {
            whole.say("The last of them:");
            run.get(run.size() - 1).sentences().forEach(whole::say);
        });
    }
}
