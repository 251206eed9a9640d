package org.keila.core.engine;

import java.util.List;
import java.util.Set;
import org.keila.core.InputException;
import org.keila.core.extension.Catalogue;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.units.Band;

/**
 * A computation that users can run. Contributed to {@code org.keila.core.engines}, where its id is
 * the name of its command. It keeps no state, since runs may overlap.
 */
public interface Engine {
  Catalogue<Engine> CATALOGUE = new Catalogue<>("engines", "engine", Engine.class);

  /** Returns a heading of a few words. */
  String title();

  /** Returns one sentence on what it does. */
  String summary();

  /**
   * Returns the heading under which it is listed, such as one of {@link Tasks}.
   *
   * @since 0.2.0
   */
  default String task() {
    return Tasks.OTHER;
  }

  /**
   * Returns its inputs. The first one given whose value is a {@link Band} sets the frequencies. The
   * choice of frequency and the import settings are added by {@link Engines#inputs}.
   */
  List<Input<?>> inputs();

  /**
   * Returns the types of input that its results can give to another study, such as {@link
   * DataTypes#FEED}. Forms offer it only for those.
   *
   * @since 0.2.0
   */
  default Set<InputType<?>> gives() {
    return Set.of();
  }

  /**
   * Works at one frequency.
   *
   * @throws InputException if the inputs cannot give an answer
   */
  Result run(Run run);

  /**
   * Sums up a run over several frequencies. Unless overridden, it tabulates and charts the figures.
   *
   * @param figures the result at each frequency, cut down to its figures and lists of figures
   */
  default Result overview(Run run, List<Result> figures) {
    return Trends.of(figures);
  }
}
