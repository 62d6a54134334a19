package org.bcoloring.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A project with a definition and a lemma about numbers, and their bridges. */
record ToyProject(Path root) {
    static final String JAVA = "src/main/java/org/bcoloring/cocluster/Toy.java";
    static final String BRIDGES = "specs/coq/ToyBridges.v";

    static ToyProject at(Path root) throws IOException {
        ToyProject toy = new ToyProject(root);
        toy.write(JAVA, """
                package org.bcoloring.cocluster;
                final class Toy {
                    //@ static model pure boolean isLarge(int n) { return n >= 5; }
                    //@ ensures \\result <==> n + n >= 10;
                    @Statement(value = "Definition 3.2", summary = "Large.")
                    static boolean isBig(int n) { return n > 4; }
                    //@ requires isLarge(n);
                    //@ ensures isBig(Math.max(n, 0)) && (\\forall int i; 0 <= i && i < 4; i < n);
                    @Statement(value = "Lemma 3.3", summary = "Big.")
                    static void grows(int n, Choices choices) { }
                    static int counted(int n) { int sum = n; return sum; }
                }
                """);
        toy.write("specs/coq/_CoqProject", "-R . BColor\n");
        toy.write("specs/coq/Definitions.v", "(** Definition 3.2. Large. *)\nDefinition isBig n := 5 <= n.\n");
        toy.write("specs/coq/Distance.v", "");
        toy.write("specs/coq/Dictionary.v", """
                From Coq Require Import ZArith.
                Definition identical := true.
                Definition Math_max (a b : Z) : Z := Z.max a b.
                """);
        toy.write("specs/coq/ToyMeanings.v", """
                From Coq Require Import ZArith.
                From BColor Require Import Definitions.
                Definition Toy_isBig_meaning (n : Z) : Prop := isBig (Z.to_nat n).
                """);
        toy.write(BRIDGES, """
                From Coq Require Import ZArith Lia.
                From BColor Require Import Definitions CoclusterContracts.
                Lemma Toy_isBig_proved : Toy_isBig_contract.
                Proof. intro n; unfold isBig; lia. Qed.
                Lemma Toy_grows_proved : Toy_grows_contract.
                Proof. intro n; unfold Toy_isLarge, isBig; split; intros; lia. Qed.
                """);
        return toy;
    }

    void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    void replace(String file, String from, String to) throws IOException {
        String text = Files.readString(root.resolve(file));
        if (!text.contains(from)) {
            throw new IllegalArgumentException(file + " has no " + from);
        }
        write(file, text.replace(from, to));
    }
}
