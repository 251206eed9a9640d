package org.keila.project.internal.xmi;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.keila.core.units.Numbers;
import org.keila.model.KeilaPackage;
import org.keila.model.KeptResult;
import org.keila.project.Items;

/**
 * XMI laid out for git. Every value has a line of its own, even at its default, so that changing it
 * changes that line alone. Every object opens with its id, which parts it from its neighbours in a
 * merge.
 */
final class ProjectResource extends XMIResourceImpl {
  static {
    // Without OSGi, nothing else has told EMF of the model.
    EPackage.Registry.INSTANCE.put(KeilaPackage.eNS_URI, KeilaPackage.eINSTANCE);
  }

  ProjectResource(Path file) {
    super(URI.createFileURI(file.toAbsolutePath().toString()));
    getDefaultSaveOptions()
        .putAll(
            Map.of(
                OPTION_ENCODING,
                "UTF-8",
                OPTION_LINE_WIDTH,
                1,
                OPTION_KEEP_DEFAULT_CONTENT,
                true,
                OPTION_LINE_DELIMITER,
                "\n"));
    getDefaultLoadOptions()
        .putAll(
            Map.of(
                OPTION_DEFER_IDREF_RESOLUTION, true,
                OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
                OPTION_PARSER_FEATURES, Map.of(Screening.NO_DOCTYPE, true)));
  }

  /** Random ids do not collide when two people add objects. */
  @Override
  protected boolean useUUIDs() {
    return true;
  }

  /**
   * A kept result takes its ids from its study, so that two people who keep the same one write the
   * same text.
   */
  @Override
  protected void attachedHelper(EObject object) {
    if (!isLoading()
        && Items.enclosing(object, KeptResult.class).isPresent()
        && getID(object) == null
        && !DETACHED_EOBJECT_TO_ID_MAP.containsKey(object)) {
      String own =
          object instanceof KeptResult
              ? ""
              : "." + object.eGet(object.eClass().getEAllAttributes().get(0));
      setID(object, getID(object.eContainer()) + "." + object.eContainingFeature().getName() + own);
    }
    super.attachedHelper(object);
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        return value instanceof Double number
            ? Numbers.exact(number)
            : super.convertToString(factory, type, value);
      }
    };
  }
}
