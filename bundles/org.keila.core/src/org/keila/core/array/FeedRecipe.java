package org.keila.core.array;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.extension.NamedChoice;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexVector;

/** A feed as the user gave it, which gets its values once the array is known. */
@FunctionalInterface
public interface FeedRecipe {
  FeedRecipe UNIFORM = aperture -> Feed.uniform(aperture.count());

  /** Returns the feed unchecked; callers use {@link #on}. */
  Feed feed(Aperture aperture);

  /**
   * Returns the feed for an aperture.
   *
   * @throws InputException if it has the wrong length or is all zero
   */
  default Feed on(Aperture aperture) {
    Feed feed = feed(aperture);
    if (feed.size() != aperture.count()) {
      throw new InputException(
          "The feed has "
              + feed.size()
              + " values, but there are "
              + aperture.count()
              + " elements.",
          "Give one value for each element.");
    }
    if (feed.power() == 0) {
      throw new InputException("The feed is zero at every element.", "Drive at least one.");
    }
    return feed;
  }

  /**
   * Reads {@code uniform}, a taper such as {@code chebyshev:30}, or a list such as {@code
   * 1,0.5@30,1+2j}.
   */
  static FeedRecipe parse(String text) {
    NamedChoice choice = NamedChoice.parse(text);
    if (choice.name().equals("uniform") && choice.parameters().isEmpty()) {
      return UNIFORM;
    }
    if (choice.name().matches("[a-z][a-z-]{2,}")) {
      Taper taper = Taper.CATALOGUE.get(choice.name());
      return aperture -> taper.feed(choice.parameters(), aperture);
    }
    Feed feed =
        new Feed(
            ComplexVector.of(Stream.of(text.split(",", -1)).map(Numbers::parseComplex).toList()));
    return listed(frequency -> feed);
  }

  /**
   * Returns the recipe of waves that are listed, and so do not depend on the array.
   *
   * @since 0.2.0
   */
  static FeedRecipe listed(Function<Frequency, Feed> feeds) {
    return new FeedRecipe() {
      @Override
      public Feed feed(Aperture aperture) {
        return feeds.apply(aperture.frequency());
      }

      @Override
      public OptionalInt length(Frequency frequency) {
        return OptionalInt.of(feeds.apply(frequency).size());
      }
    };
  }

  /**
   * Returns the number of waves, unless the recipe fits an array of any size.
   *
   * @since 0.2.0
   */
  default OptionalInt length(Frequency frequency) {
    return OptionalInt.empty();
  }

  /**
   * Tells whether these are the waves to apply, as another study's result is, so that reversed
   * elements are allowed for already.
   *
   * @since 0.2.0
   */
  default boolean isApplied() {
    return false;
  }
}
