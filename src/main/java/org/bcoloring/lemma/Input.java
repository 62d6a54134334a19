package org.bcoloring.lemma;

import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.Sample;

/** All that determines one call of a statement: a graph with a k, and the dice for the arguments on it. */
record Input(Sample sample, Dice dice) {
}
