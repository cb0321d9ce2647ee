package org.lobsterpot.internal.space;

import org.lobsterpot.internal.automaton.Automata;
import org.lobsterpot.internal.automaton.Automaton;
import org.lobsterpot.internal.automaton.LiveSections;
import org.lobsterpot.internal.grid.Rule;

/** Tables derived from the monotone automaton, built once in each JVM. */
final class Monotone {
  static final Automaton AUTOMATON = Automata.of(Rule.MONOTONE);
  static final LiveSections LIVE_SECTIONS = new LiveSections(AUTOMATON);

  private Monotone() {}
}
