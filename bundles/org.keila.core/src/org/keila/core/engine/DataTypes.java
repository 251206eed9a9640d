package org.keila.core.engine;

import java.util.List;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Positions;
import org.keila.core.array.Taper;
import org.keila.core.format.Dataset;
import org.keila.core.ideal.ElementModel;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Target;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.internal.inputs.LayoutInputs;
import org.keila.core.internal.inputs.TerminationText;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sweep;

/**
 * The types of inputs that hold an array's data. A project recognises those that are read from
 * files, and fills them from its model.
 */
public final class DataTypes {
  /** Patterns with phase. */
  public static final InputType<Sweep<PatternSet>> PATTERNS =
      new InputType<>(
          InputType.Kind.FILES,
          "FILE",
          (words, context) -> LayoutInputs.read(words, context).phasedPatterns());

  public static final InputType<Sweep<Network>> NETWORK = LayoutInputs.NETWORK_FILE;

  public static final InputType<Positions> POSITIONS = LayoutInputs.POSITIONS_FILE;

  /** Whatever the files hold. */
  public static final InputType<Dataset> ANY =
      new InputType<>(InputType.Kind.FILES, "FILE", LayoutInputs::read);

  public static final InputType<FeedRecipe> FEED =
      new InputType<>(InputType.Kind.TEXT_OR_FILE, "FEED", DataTypes::feed)
          .suggesting(
              () ->
                  Stream.concat(
                          Stream.of("uniform"),
                          Taper.CATALOGUE.ask(Taper::example).values().stream())
                      .distinct()
                      .toList());

  public static final InputType<Target> TARGET =
      new InputType<>(InputType.Kind.TEXT_OR_FILE, "TARGET", DataTypes::target)
          .suggesting(Target::examples);

  /** A computed element, such as {@code cosine:1.5}. */
  public static final InputType<ElementPattern> ELEMENT_MODEL =
      InputType.text("MODEL", ElementPattern::parse).suggesting(ElementModel::examples);

  /**
   * Loads, parted by commas: {@code short}, {@code 0.9@120}, {@code 75ohm} or a one-port file, each
   * perhaps behind a cable.
   *
   * @since 0.2.0
   */
  public static final InputType<List<Termination>> TERMINATIONS = TerminationText.TYPE;

  private DataTypes() {}

  private static FeedRecipe feed(List<String> words, Inputs context) {
    try {
      return FeedRecipe.parse(words.get(0));
    } catch (InputException e) {
      requireFile(words.get(0), context, e);
      return feedOf(LayoutInputs.read(words, context), false, context.warnings());
    }
  }

  /**
   * Returns the feed that some data holds, which is matched to an array's ports by name if it has
   * names.
   *
   * @param applied see {@link FeedRecipe#isApplied}
   * @since 0.2.0
   */
  public static FeedRecipe feedOf(Dataset data, boolean applied, Warnings warnings) {
    return new SavedFeed(data.requireFeed(), data.feedNames(), applied, warnings);
  }

  private static Target target(List<String> words, Inputs context) {
    try {
      return Target.parse(words.get(0));
    } catch (InputException e) {
      requireFile(words.get(0), context, e);
      return Target.of(PATTERNS.parse(words, context));
    }
  }

  /** Names win over files, so that a stray file called "average" changes nothing. */
  private static void requireFile(String word, Inputs context, InputException asText) {
    if (!context.exists(word)
        && !word.matches("([A-Za-z]:)?[^,:]*(\\.[A-Za-z]\\w{1,3}(?<!\\.e\\d{1,3})|\\\\[^,:]*)")) {
      throw asText;
    }
  }
}
