package org.bcoloring.weaver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DocCommentTest {
    private static List<String> claims(String members) {
        Index index = new Index();
        FileWeaver.weave(Source.parse("Toy.java", "class Toy {\n" + members + "}\n"), Optional.empty(), index);
        return List.copyOf(index.claims);
    }

    @Test
    void aClaimIsTheFirstParagraphWithItsListAsPlainText() {
        assertEquals(List.of("Lemma 0.1(a)\tToy.f\tif n < 2, f is small by g:\t1. one;\t2. two."), claims("""
                /**
                 * Lemma 0.1(a): if n &lt; 2, {@code f} is <i>small</i>
                 * by {@link #g}:
                 * <ol>
                 * <li>one;
                 * <li>two.
                 * </ol>
                 *
                 * <p>The reason.
                 */
                // A remark.
                @Statement(value = "Lemma 0.1(a)", summary = "Small.")
                void f() { }
                """));
    }

    @Test
    void eachOfTwoStatementsHasItsOwnAndNoneTakesANeighbors() {
        assertEquals(List.of("Algorithm 1\tToy.f\truns. Then stops.", "Lemma 0.2\tToy.f\tit ends.", "Lemma 0.3\tToy.g\t"),
                claims("""
                /**
                 * Algorithm 1: runs. Then stops.
                 *
                 * <p>Lemma 0.2: it ends. That is why.
                 *
                 * @return nothing
                 */
                @Statement(value = "Algorithm 1", summary = "Runs.")
                @Statement(value = "Lemma 0.2", summary = "Ends.")
                void f() { }
                @Statement(value = "Lemma 0.3", summary = "Bare.")
                void g() { }
                """));
    }

    @Test
    void theGlossaryLosesItsMarkdownAndKeepsItsSections() {
        assertEquals(List.of("\ttwins\tSee that.", "4\tK*, star\tIt is round v."),
                Terms.rows("# Glossary\n\n## Everywhere\n\n### twins\n\nSee [that](x.md).\n\n## Section 4: more\n\n"
                        + "### K\\*, star\n\nIt is *round*\n`v`.\n"));
    }
}
