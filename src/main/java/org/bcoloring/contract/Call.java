package org.bcoloring.contract;

import java.util.List;
import java.util.Map;

/**
 * One call of a method or constructor that carries a statement.
 *
 * @param statements its marks, such as {@code Lemma 4.7(a)}
 * @param member {@code Class.method}, or {@code Class.<init>}
 * @param values the arguments by parameter name, in order, after {@code this} for an instance method
 */
public record Call(List<String> statements, String member, Map<String, Object> values) {
}
