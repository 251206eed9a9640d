package org.keila.project.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.model.KeilaPackage;
import org.keila.model.util.KeilaValidator;
import org.keila.project.Attributes;
import org.keila.project.Items;
import org.keila.project.Problem;

/** The constraints on single values, which the model's data types declare and word. */
public final class Constraints {
  private Constraints() {}

  /** Returns the rule that a value breaks, as a sentence. */
  public static Optional<String> brokenBy(EAttribute attribute, Object value) {
    EDataType type = attribute.getEAttributeType();
    boolean valid =
        !type.getEPackage().equals(KeilaPackage.eINSTANCE)
            || KeilaValidator.INSTANCE.validate(type, value, null, null);
    return valid ? Optional.empty() : Optional.of(EcoreUtil.getDocumentation(type));
  }

  /** Returns the problems with an object's own values. */
  public static List<Problem> check(EObject object) {
    List<Problem> problems = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!attribute.isMany()) {
        brokenBy(attribute, object.eGet(attribute))
            .ifPresent(
                rule ->
                    problems.add(
                        Problem.error(
                            object,
                            attribute,
                            Attributes.label(attribute)
                                + " cannot be '"
                                + Attributes.text(object, attribute)
                                + "'. "
                                + rule)));
      }
    }
    return problems;
  }

  /** Throws an {@link InputException} for the first error among some problems. */
  public static void require(List<Problem> problems) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        throw new InputException(problem.message(), "").in(Items.describe(problem.object()));
      }
    }
  }
}
