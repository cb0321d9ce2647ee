package org.lobsterpot.internal.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct keys from 0 in the order of first sight, which makes it a work list too. */
final class Numbering<K> {
  private final Map<K, Integer> numbers = new HashMap<>();
  private final List<K> keys = new ArrayList<>();

  int numberOf(K key) {
    Integer known = numbers.putIfAbsent(key, keys.size());
    if (known != null) {
      return known;
    }
    keys.add(key);
    return keys.size() - 1;
  }

  K key(int number) {
    return keys.get(number);
  }

  int size() {
    return keys.size();
  }
}
