package org.keila.ui.internal.wizards;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.keila.project.Campaign;
import org.keila.ui.Failures;

/** Shows what each part of a campaign's folder will be used as, and lets the user change that. */
final class CampaignPage extends WizardPage {
  private static final List<String> USES =
      List.of(
          "Patterns, idle ports matched",
          "Patterns, idle ports shorted",
          "Patterns, idle ports open",
          "S-parameters",
          "Positions",
          "Left out");

  private final SourcePage source;
  private final List<Combo> choices = new ArrayList<>();
  private List<Path> examined = List.of();
  private Optional<Campaign> proposed = Optional.empty();
  private ScrolledComposite scroller;

  CampaignPage(SourcePage source) {
    super("campaign", "What the folder holds", null);
    setDescription(
        "Each set of patterns becomes a series of its own. Correct any that is taken wrongly.");
    this.source = source;
  }

  @Override
  @Initializer
  public void createControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    setControl(scroller);
  }

  /** Returns the campaign with the user's choices, if the files are a folder that holds one. */
  Optional<Campaign> campaign() {
    if (!examined.equals(source.files())) {
      examined = source.files();
      proposed = Optional.empty();
      BusyIndicator.showWhile(
          getShell().getDisplay(),
          () ->
              Failures.attempt(
                  getTitle(),
                  () ->
                      proposed =
                          examined.size() == 1 ? Campaign.in(examined.get(0)) : Optional.empty()));
      fill();
    }
    return proposed.map(
        found ->
            new Campaign(
                IntStream.range(0, choices.size())
                    .mapToObj(
                        n ->
                            new Campaign.Part(
                                found.parts().get(n).files(),
                                Campaign.Use.values()[choices.get(n).getSelectionIndex()]))
                    .toList()));
  }

  /** Returns the files whose reading is shown: the matched patterns of a campaign, or else all. */
  List<Path> leading() {
    return campaign().map(found -> found.files(Campaign.Use.MATCHED)).orElseGet(source::files);
  }

  private void fill() {
    Stream.of(scroller.getChildren()).forEach(Control::dispose);
    choices.clear();
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 4).applyTo(grid);
    for (Campaign.Part part : proposed.map(Campaign::parts).orElse(List.of())) {
      new Label(grid, SWT.NONE)
          .setText(
              escapeMnemonics(
                  part.files().get(0).getFileName()
                      + (part.files().size() > 1
                          ? " and " + (part.files().size() - 1) + " more"
                          : "")));
      Combo choice = new Combo(grid, SWT.READ_ONLY);
      choice.setItems(USES.toArray(String[]::new));
      choice.select(part.use().ordinal());
      choice.addListener(SWT.Selection, event -> getContainer().updateButtons());
      choices.add(choice);
    }
    scroller.setContent(grid);
    scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  @Override
  public boolean isPageComplete() {
    boolean complete = campaign().isEmpty() || !leading().isEmpty();
    setErrorMessage(
        complete ? null : "Choose the patterns that were measured with the idle ports matched.");
    return complete;
  }
}
