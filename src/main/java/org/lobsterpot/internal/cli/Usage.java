package org.lobsterpot.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lobsterpot.internal.format.WholeFile;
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

  /** Refuses an output file that cannot be written, or that is the input. */
  static void requireWritableBeside(Path out, String input) throws IOException {
    WholeFile.requireWritable(out);
    boolean same =
        Files.exists(out) && new File(input).exists() && Files.isSameFile(out, Path.of(input));
    require(!same, "--out " + out + " would overwrite the input");
  }
}
