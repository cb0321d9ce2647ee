package org.lobsterpot.internal.cli.support;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.lobsterpot.internal.core.text.Quantities;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Says now and then what a command is doing, so that a quick one says nothing and a slow one is
 * never silent. Work whose size is known beforehand has a {@link ProgressDisplay} instead.
 */
public final class Pulse implements AutoCloseable {
  /** The root command, through which each subcommand reaches the pulse. */
  public interface Owner {
    Pulse pulse();
  }

  /** Both streams may go to one place, where no line of ours may land within one of the results. */
  private static final class Results extends PrintWriter {
    private boolean isBetweenLines = true;

    Results(PrintWriter out) {
      super(out);
    }

    @Override
    public void write(int character) {
      write(String.valueOf((char) character), 0, 1);
    }

    @Override
    public void write(char[] text, int from, int length) {
      write(new String(text, from, length), 0, length);
    }

    @Override
    public void write(String text, int from, int length) {
      synchronized (lock) {
        super.write(text, from, length);
        isBetweenLines = length == 0 ? isBetweenLines : text.charAt(from + length - 1) == '\n';
      }
    }

    @Override
    public void println() {
      write(System.lineSeparator());
    }

    void ifBetweenLines(Runnable action) {
      synchronized (lock) {
        if (isBetweenLines) {
          flush();
          action.run();
        }
      }
    }
  }

  private final Results results;
  private final PrintWriter err;
  private final long start = System.nanoTime();
  private final Timer timer = new Timer("pulse", true);
  private volatile Supplier<String> activity = () -> "";

  /** The first line comes after {@code quiet}, and the others twice as far apart. */
  public Pulse(PrintWriter out, PrintWriter err, Duration quiet) {
    results = new Results(out);
    this.err = err;
    TimerTask beat =
        new TimerTask() {
          @Override
          public void run() {
            beat();
          }
        };
    timer.schedule(beat, quiet.toMillis(), 2 * quiet.toMillis());
  }

  public static Pulse of(CommandSpec command) {
    return ((Owner) command.root().userObject()).pulse();
  }

  /** The command must print its results through this. */
  public PrintWriter out() {
    return results;
  }

  /** Another thread asks the activity for its text. While that is empty, nothing is said. */
  public void show(Supplier<String> next) {
    activity = next;
  }

  private synchronized void beat() {
    try {
      String text = activity.get();
      if (!text.isEmpty()) {
        String clock = Quantities.clock((System.nanoTime() - start) / 1e9);
        results.ifBetweenLines(() -> err.println("lobster: after " + clock + ", " + text));
      }
    } catch (OutOfMemoryError full) {
      // The command runs out of memory too, and says so in one line.
      timer.cancel();
    }
  }

  @Override
  public synchronized void close() {
    activity = () -> "";
    timer.cancel();
  }
}
