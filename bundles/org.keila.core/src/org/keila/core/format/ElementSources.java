package org.keila.core.format;

import java.util.List;

/**
 * Where each element's pattern came from, and how it was taken. The lists are in port order.
 *
 * @param files the name of each element's file; several are parted by commas
 * @param order a phrase on how the elements were ordered
 * @param phaseOrigin a phrase on where the files' phases were taken to be referred to
 */
public record ElementSources(
    List<String> names, List<String> files, String order, String phaseOrigin) {
  public ElementSources {
    names = List.copyOf(names);
    files = List.copyOf(files);
  }
}
