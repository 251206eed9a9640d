<form>
  <p>Keila finds the feeds that give an array the pattern you designed, although its elements couple.</p>

  <p><span font="heading">Examples</span></p>
  <li><a href="example:dipoles">Dipoles</a>: a simulated row of six, with patterns and S-parameters.</li>
  <li><a href="example:panel">Panel</a>: 4 × 4 crossed dipoles, simulated from the model, with their beam in 3D.</li>
  <li><a href="example:patches">Patches</a>: two rows of six, measured by I. Salonen in 1999.</li>

  <p><span font="heading">A five-minute tour</span></p>
  <li style="text" value="1." indent="22"><b>See the correction.</b> Select the study
    <a href="item:dipoles:main">Corrected feeds</a>. The chart has the pattern that coupling gives, the one that was
    designed, and the corrected one. <b>Results</b> has the feeds. The list at the top of each view holds more.</li>
  <li style="text" value="2." indent="22"><b>Look closer.</b> Select <a href="item:dipoles:steered">Low sidelobes at 20°</a>,
    and drag a box round a null to zoom. Double-click to see it all again.</li>
  <li style="text" value="3." indent="22"><b>Steer.</b> Open the <a href="view:org.keila.ui.charts.live">Live</a> view, and
    move the steering angle. The patterns, the feeds and the reflected power follow.</li>
  <li style="text" value="4." indent="22"><b>Lose an element.</b> <a href="command:org.keila.ui.snapshot">Take a snapshot</a>.
    Then select <a href="item:dipoles:row.3">element 3</a>, which shows its own pattern. In
    <a href="view:org.eclipse.ui.views.PropertySheet">Properties</a>, set its state to <b>failed</b>. Back in
    <a href="item:dipoles:main">Corrected feeds</a>, the other five make up for it as well as they can.</li>
  <li style="text" value="5." indent="22"><b>Go back.</b> Save with <b>File &gt; Save</b>. Select your snapshot in
    <a href="view:org.keila.ui.history">History</a> to read what has changed in the array and in the results, and press
    the <b>Restore</b> arrow.</li>
  <li style="text" value="6." indent="22"><b>Share it.</b> <a href="command:org.keila.ui.exportReport">Export a report</a>:
    one page with the array, the origin of the data, and every study.</li>

  <p><span font="heading">Your own data</span></p>
  <li><a href="command:org.keila.ui.plotFile">Plot a file</a> from a solver, a chamber or an analyser.</li>
  <li><a href="command:org.keila.ui.newFromData">Make a project from a folder</a> of a solver's or a chamber's files.</li>
  <li><a href="command:org.keila.ui.newArray">Add an array</a> to see its beam, <a href="command:org.keila.ui.import">import data</a>
    or <a href="command:org.keila.ui.newStudy">add a study</a>. F1 opens <a href="command:org.keila.ui.manual">the manual</a>.</li>

  <p>Close this view to give the editor its room. <b>Help &gt; Welcome</b> brings it back.</p>
</form>
