package org.keila.core.format;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keila.core.network.Network;

/** What the names of files tell of their elements. */
final class FileNames {
  private static final Pattern RUN = Pattern.compile("\\d{1,18}|\\D+");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private FileNames() {}

  /** Returns a path with every number blanked, which is equal for the files of a series. */
  static String shape(Path file) {
    return NUMBER.matcher(file.toString()).replaceAll("0");
  }

  /**
   * Names the element of each file: by its number where the files count from 1 to N, else by the
   * part of its path that begins with the first folder or name that differs.
   */
  static List<String> ofElements(List<String> stems) {
    List<String> numbers = numbers(stems).stream().map(String::valueOf).toList();
    if (Set.copyOf(numbers).equals(Set.copyOf(Network.numbered(stems.size())))) {
      return numbers;
    }
    String first = stems.get(0);
    int shared =
        stems.stream()
            .mapToInt(stem -> Arrays.mismatch(stem.toCharArray(), first.toCharArray()))
            .filter(at -> at >= 0)
            .min()
            .orElse(first.length());
    int from = first.lastIndexOf(File.separatorChar, shared - 1) + 1;
    return stems.stream().map(stem -> stem.substring(from)).toList();
  }

  /** Returns the first number that a series of names skips, if they are such a series. */
  static OptionalLong gap(List<String> names) {
    List<Long> numbers = numbers(names).stream().sorted().toList();
    // Series such as 11, 12, 21, 22 or 0, 90, 180 skip most numbers on purpose.
    boolean dense = !numbers.isEmpty() && numbers.get(numbers.size() - 1) <= 1.5 * numbers.size();
    return IntStream.range(1, dense ? numbers.size() : 0)
        .filter(n -> numbers.get(n) > numbers.get(n - 1) + 1)
        .mapToLong(n -> numbers.get(n - 1) + 1)
        .findFirst();
  }

  /** Returns the one number in which all the names differ, or nothing if they differ otherwise. */
  private static List<Long> numbers(List<String> names) {
    List<List<String>> parts =
        names.stream()
            .map(name -> RUN.matcher(name).results().map(MatchResult::group).toList())
            .toList();
    List<String> first = parts.get(0);
    if (parts.stream().anyMatch(other -> other.size() != first.size())) {
      return List.of();
    }
    int[] differing =
        IntStream.range(0, first.size())
            .filter(i -> parts.stream().anyMatch(other -> !other.get(i).equals(first.get(i))))
            .toArray();
    return differing.length == 1
            && parts.stream().allMatch(other -> NUMBER.matcher(other.get(differing[0])).matches())
        ? parts.stream().map(other -> Long.valueOf(other.get(differing[0]))).toList()
        : List.of();
  }
}
