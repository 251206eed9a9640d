import java.nio.file.Path;
import java.util.Locale;
import org.keila.compensation.LeastSquaresFit;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.format.DataFiles;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Target;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Sector;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.Regularisation;

/** The main job through the typed API: {@code java -cp keila.jar CorrectFeeds.java matched.csv}. */
public final class CorrectFeeds {
  public static void main(String[] args) {
    PatternSet read = DataFiles.read(Path.of(args[0])).phasedPatterns().get(0);
    double spacing = 0.3 * read.frequency().wavelengthMetres();
    PatternSet measured = read.at(Positions.row(read.elements(), spacing));
    PatternSet target =
        Target.of(ElementPattern.ISOTROPIC).patterns(measured, Polarity.PLAIN, Warnings.IGNORED);
    Weights weights = Weighting.of(new Sector(-90, 90)).on(measured.directions());

    ComplexMatrix k = LeastSquaresFit.of(measured, target, weights, Regularisation.NONE).matrix();
    Feed design = Feed.uniform(measured.elements());
    Feed corrected = design.through(k);

    System.out.println("Feed: " + corrected.waves());
    System.out.printf(
        Locale.ROOT,
        "Correlation: %.5f%n",
        weights.correlation(measured.array(corrected), target.array(design)).value());
  }
}
