package org.lobsterpot.internal.graph.read.source;

import static org.lobsterpot.internal.core.model.BadInputException.require;

import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Opens what the command line names as an input: a file, or {@code -} for standard input. */
public final class InputBytes {
  private InputBytes() {}

  /** What messages call it. */
  public static String name(String input) {
    return input.equals("-") ? "standard input" : input;
  }

  /** Closing the result leaves standard input open. */
  public static InputStream open(String input) throws IOException {
    if (input.equals("-")) {
      return new FilterInputStream(System.in) {
        @Override
        public void close() {}
      };
    }
    File file = new File(input);
    require(file.exists(), "cannot read " + input + ": no such file");
    require(!file.isDirectory(), "cannot read " + input + ": it is a folder");
    require(file.canRead(), "cannot read " + input + ": permission denied");
    return new FileInputStream(file);
  }
}
