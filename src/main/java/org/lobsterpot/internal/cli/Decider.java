package org.lobsterpot.internal.cli;

import org.lobsterpot.internal.format.Instance;

/** Answers for one instance after another. It keeps scratch memory, so it serves one thread. */
interface Decider {
  Decision decide(Instance instance);
}
