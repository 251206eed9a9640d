package org.keila.compensation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Run;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.units.Sweep;

/**
 * The Touchstone file that a solver left in the folder of patterns, if there is just one that fits.
 */
record FolderNetwork(Optional<Sweep<Network>> sweep) {
  /** Returns that network in power waves, with a notice, where it covers the frequency. */
  static Optional<Network> beside(Run run, int ports) {
    return run.shared(FolderNetwork.class, () -> new FolderNetwork(find(run.inputs(), ports)))
        .sweep()
        .filter(found -> found.covers(run.frequency()))
        .map(
            found -> {
              run.inputs()
                  .warnings()
                  .add(
                      "The S-parameters are taken from "
                          + found.source()
                          + ", beside the patterns. Give --network to use others.");
              return found.at(run.frequency(), run.warnings()).inPowerWaves();
            })
        .filter(network -> network.ports() == ports);
  }

  private static Optional<Sweep<Network>> find(Inputs inputs, int ports) {
    List<String> words =
        inputs.arguments().words().getOrDefault(ArrayInputs.PATTERNS.name(), List.of());
    if (words.size() != 1 || !Files.isDirectory(inputs.path(words.get(0)))) {
      return Optional.empty();
    }
    Path folder = inputs.path(words.get(0));
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files =
          listing
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".s" + ports + "p"))
              .toList();
      return files.size() == 1 ? DataFiles.read(files, inputs).network() : Optional.empty();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    } catch (InputException e) {
      inputs.warnings().add("The S-parameters beside the patterns are left out. " + e.getMessage());
      return Optional.empty();
    }
  }
}
