package org.keila.project;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keila.core.InputException;

/**
 * Something wrong or doubtful in a project.
 *
 * @param feature the value of the object that is at fault
 * @param message whole sentences: the cause and the remedy
 * @param isError whether the studies that use the object cannot run
 */
public record Problem(EObject object, EStructuralFeature feature, String message, boolean isError) {
  public static Problem error(EObject object, EStructuralFeature feature, String message) {
    return new Problem(object, feature, message, true);
  }

  public static Problem warning(EObject object, EStructuralFeature feature, String message) {
    return new Problem(object, feature, message, false);
  }

  /** Runs a check, and returns its refusal as an error. */
  public static Optional<Problem> from(EObject object, EStructuralFeature feature, Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(error(object, feature, e.explanation()));
    }
  }
}
