package org.lobsterpot.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An enum whose constants are spelled in lower case with hyphens, in flags and tables alike. */
public interface Labelled {
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this label. The error for an unknown one calls it a {@code noun}. */
  static <E extends Enum<E> & Labelled> E parse(Class<E> type, String noun, String label) {
    List<String> known = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (constant.label().equalsIgnoreCase(label.strip())) {
        return constant;
      }
      known.add(constant.label());
    }
    throw new BadInputException(
        "unknown " + noun + " '" + label + "'; choose from " + String.join(", ", known));
  }
}
