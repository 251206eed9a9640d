package org.keila.project.internal.xmi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.keila.core.InputException;
import org.keila.model.KeilaFactory;
import org.keila.model.Project;
import org.keila.project.Items;

/** Turns the bytes of a project file into a model, and back. */
public final class ProjectXmi {
  private ProjectXmi() {}

  /** Returns a project with nothing in it, in a resource for the file. */
  public static Project empty(Path file) {
    Project project = KeilaFactory.eINSTANCE.createProject();
    project.setFormatVersion(Migrations.CURRENT);
    new ProjectResource(file).getContents().add(project);
    return project;
  }

  /**
   * Reads a project of any version up to the current one. A file that is not understood in full is
   * refused, since saving it would lose the rest.
   */
  public static Project read(byte[] content, Path file) {
    int version = Screening.versionOf(content, file);
    ProjectResource resource = new ProjectResource(file);
    try {
      resource.load(new ByteArrayInputStream(Migrations.upgrade(content, version)), null);
    } catch (IOException | ClassCastException | IllegalArgumentException e) {
      // Migration lays the text out anew, so its lines are not those of the file.
      int line =
          version == Migrations.CURRENT && e.getCause() instanceof XMIException cause
              ? cause.getLine()
              : 0;
      throw new InputException(
              explain(Objects.requireNonNullElse(e.getCause(), e)), Screening.REPAIR)
          .at(file, line);
    }
    if (!EcoreUtil.ExternalCrossReferencer.find(resource).isEmpty()) {
      throw new InputException(
              "The file refers to an object in another document.",
              "A project stands alone: remove the reference.")
          .in(file);
    }
    Project project = (Project) resource.getContents().get(0);
    resource.getAllContents().forEachRemaining(object -> requireValues(object, file));
    StudySlots.sort(project, content);
    return project;
  }

  private static void requireValues(EObject object, Path file) {
    if (object.eClass().getEAllAttributes().stream()
        .map(object::eGet)
        .anyMatch(
            value -> value == null || (value instanceof List<?> list && list.contains(null)))) {
      throw new InputException(
              "A value of " + Items.describe(object) + " is nil.", Screening.REPAIR)
          .in(file);
    }
  }

  private static String explain(Throwable cause) {
    if (cause instanceof UnresolvedReferenceException unresolved) {
      return "An object refers to the id "
          + unresolved.getReference()
          + ", which is not in the file.";
    }
    if (cause instanceof FeatureNotFoundException unknown) {
      return "'" + unknown.getName() + "' has no meaning in this place.";
    }
    if (cause instanceof IllegalValueException illegal) {
      return (illegal.getValue() instanceof String text ? "'" + text + "'" : "That object")
          + " is not a valid "
          + illegal.getFeature().getName()
          + ".";
    }
    return "The file does not follow the format of a project (" + cause.getMessage() + ").";
  }

  /** Writes a project. The same model always gives the same bytes. */
  public static byte[] write(Project project) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      project.eResource().save(out, null);
    } catch (IOException | RuntimeException e) {
      // EMF reports a control character in a text with a plain RuntimeException.
      throw new InputException(
          "The project cannot be written as XML (" + e.getMessage() + ").",
          "Undo the last changes, and save again.");
    }
    return StudySlots.spread(out.toString(StandardCharsets.UTF_8), project)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a copy with the same ids, in a resource of its own. */
  public static Project copy(Project project, Path file) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Project copy = (Project) copier.copy(project);
    copier.copyReferences();
    Resource original = project.eResource();
    XMLResource resource = new ProjectResource(file);
    copier.forEach((object, twin) -> resource.setID(twin, original.getURIFragment(object)));
    resource.getContents().add(copy);
    return copy;
  }
}
