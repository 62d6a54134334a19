package org.bcoloring.lemma;

import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.Sample;

/** All that determines the arguments of one call: a graph with a k, and the dice for what is drawn on it. */
record Input(Sample sample, Dice dice) {
}
