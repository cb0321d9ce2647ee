package org.lobsterpot.internal.cli;

import org.lobsterpot.internal.model.BadInputException;

/** Checks of a command line. */
final class Usage {
  private Usage() {}

  /** Ends the command with status 2 and the complaint, unless the condition holds. */
  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new BadInputException(complaint);
    }
  }
}
