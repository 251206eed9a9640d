package org.keila.matching.internal;

import org.keila.matching.Scan;

/** A scan under its names for programs and for people. */
record ScannedFeed(String key, String label, Scan scan) {
  ScannedFeed turned(double degrees) {
    return new ScannedFeed(key, label, scan.turned(degrees));
  }
}
