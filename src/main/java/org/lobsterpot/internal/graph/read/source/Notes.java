package org.lobsterpot.internal.graph.read.source;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What the user should hear of how an input was read. Notes wait here for the graph that they
 * concern, so that a refusal stays one line.
 */
public final class Notes {
  private static final int MOST_SHOWN = 10;

  private final List<String> waiting = new ArrayList<>();
  private final Set<String> guesses = new LinkedHashSet<>();
  private boolean guessed;
  private long count;

  void add(String note) {
    guessed = true;
    if (++count <= MOST_SHOWN) {
      waiting.add(note);
    }
  }

  /** Marks the reading as one that the user should check, perhaps with details for its account. */
  public void guess(String... details) {
    guessed = true;
    guesses.addAll(List.of(details));
  }

  public void flush(Consumer<String> listener) {
    waiting.forEach(listener);
    waiting.clear();
  }

  /** Tells what was read, unless nothing about it was in doubt. */
  public void account(String input, String format, String found, Consumer<String> listener) {
    String details = guesses.isEmpty() ? "" : " (" + String.join(", ", guesses) + ")";
    String unshown =
        count > MOST_SHOWN ? "; " + (count - MOST_SHOWN) + " more notes not shown" : "";
    if (guessed) {
      listener.accept(input + ": read as " + format + details + ": " + found + unshown);
    }
  }
}
