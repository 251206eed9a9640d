package org.keila.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.eclipse.ui.forms.widgets.TableWrapLayout;
import org.eclipse.ui.part.ViewPart;
import org.keila.core.InputException;
import org.keila.ui.Failures;
import org.keila.ui.internal.results.ModelItem;
import org.osgi.framework.FrameworkUtil;

/**
 * The examples and the tour, from welcome.xml. It is a view, so that it stays in sight while the
 * user follows it in the editor.
 */
public final class WelcomeView extends ViewPart {
  public static final String ID = "org.keila.ui.welcome";

  private ScrolledForm form;

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = new FormToolkit(parent.getDisplay());
    parent.addDisposeListener(event -> toolkit.dispose());
    form = toolkit.createScrolledForm(parent);
    TableWrapLayout layout = new TableWrapLayout();
    layout.leftMargin = 10;
    layout.rightMargin = 10;
    form.getBody().setLayout(layout);
    FormText text = toolkit.createFormText(form.getBody(), false);
    text.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
    text.setFont("heading", JFaceResources.getBannerFont());
    text.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> followLater((String) event.getHref())));
    try (InputStream content =
        FrameworkUtil.getBundle(getClass()).getEntry("welcome.xml").openStream()) {
      text.setContents(content, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void setFocus() {
    form.getBody().forceFocus();
  }

  /**
   * Follows a link: {@code example:NAME}, {@code item:EXAMPLE:ID}, {@code view:ID} or {@code
   * command:ID}.
   */
  public void follow(String link) {
    String[] parts = link.split(":", 3);
    switch (parts[0]) {
      case "example" -> Examples.install(parts[1]).openAndRun();
      case "item" -> show(new ModelItem(Examples.install(parts[1]), parts[2]));
      case "view" -> {
        // Properties shows the part that was active before it, which the click has made this one.
        Optional.ofNullable(getSite().getPage().getActiveEditor())
            .ifPresent(getSite().getPage()::activate);
        Perspective.show(parts[1], IWorkbenchPage.VIEW_ACTIVATE);
      }
      case "command" -> Commands.execute(parts[1]);
      default -> throw new IllegalArgumentException(link);
    }
  }

  /** The text holds the mouse until its click is over, so a dialog must not open before that. */
  private void followLater(String link) {
    form.getDisplay().asyncExec(() -> Failures.attempt("Welcome", () -> follow(link)));
  }

  private static void show(ModelItem item) {
    item.project().open();
    item.project()
        .reveal(
            item.resolve()
                .orElseThrow(
                    () ->
                        new InputException(
                            "Your copy of the example no longer has that.",
                            "Choose something else in the editor.")));
    Opening.plot(item);
  }
}
