package org.keila.matching.internal;

import org.keila.core.array.Frame;
import org.keila.matching.Scan;

/** A scan under its names for programs and for people. */
record ScannedFeed(String key, String label, Scan scan) {
  ScannedFeed in(Frame axes) {
    return new ScannedFeed(key, label, scan.in(axes));
  }
}
