package org.keila.simulation;

import java.util.List;
import org.keila.core.array.ElementList;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.extension.NamedChoice;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Termination;
import org.keila.core.units.Length;

/**
 * The inputs that describe an array to simulate. A project fills them from its model. Elements are
 * counted with their dummies and parasitic ones.
 *
 * @since 0.2.0
 */
public final class SimulationInputs {
  public static final Input<NamedChoice> ELEMENT =
      Input.of(
              "element",
              InputType.text("SHAPE", NamedChoice::parse)
                  .checked(
                      shape -> SimulatedArray.shape(shape).isPresent(),
                      "a shape that a solver knows, such as dipole:0.47lambda,0.002lambda")
                  .suggesting(
                      () ->
                          Solver.CATALOGUE.ask(Solver::shapes).values().stream()
                              .flatMap(List::stream)
                              .map(Solver.Shape::example)
                              .toList()),
              "The element: dipole:LENGTH,RADIUS, monopole:LENGTH,RADIUS or patch:HEIGHT,LENGTH,WIDTH. A column 'model' among the positions gives some another.")
          .startingAt("monopole:0.235lambda,0.002lambda");
  public static final Input<Integer> ELEMENTS =
      Input.of(
          "elements",
          InputType.whole(1, 4096),
          "The number of elements. They are half a wavelength apart unless --spacing or --positions says otherwise.");
  public static final Input<Double> ROLL =
      Input.of(
              "roll",
              InputType.DEGREES,
              "Turns every element about its boresight, from x towards y. At 0, a dipole and a patch's length lie along x.")
          .withUnit("°");
  public static final Input<Boolean> GROUND =
      Input.flag("ground", "Puts a perfect, infinite ground plane at z = 0.");
  public static final Input<Length> HEIGHT =
      Input.of(
          "height",
          InputType.LENGTH.checked(length -> length.value() >= 0, "at least zero"),
          "Puts the ground plane this far below z = 0. For patches it is the thickness of the substrate.");
  public static final Input<Double> PERMITTIVITY =
      Input.of(
          "permittivity",
          InputType.number(1, 100),
          "The relative permittivity of the patches' substrate, such as 2.94.");
  public static final Input<Double> LOSS_TANGENT =
      Input.of(
              "loss-tangent",
              InputType.number(0, 0.1),
              "The loss tangent of the patches' substrate.")
          .withDefault("0");
  public static final Input<Length> INSET =
      Input.of(
          "inset",
          InputType.POSITIVE_LENGTH,
          "How far a patch's probe lies from its -x edge, or from its +x edge if it is reversed.");
  public static final Input<ElementList> DUMMIES =
      Input.of(
              "dummies",
              InputType.ELEMENTS,
              "The elements that have a load in place of a port, such as 1,8.")
          .advanced();
  public static final Input<List<Termination>> DUMMY_LOADS =
      Input.of(
              "dummy-loads",
              DataTypes.TERMINATIONS,
              "The loads of the dummies, one for all or one each: matched, short, open, 0.9@120 or 75ohm.")
          .withDefault("matched")
          .advanced();
  public static final Input<ElementList> PARASITIC =
      Input.of(
              "parasitic",
              InputType.ELEMENTS,
              "The elements that have no terminals: rods, or patches with no probe.")
          .advanced();
  public static final Input<Double> STEP =
      Input.of(
              "step",
              InputType.DEGREES.checked(
                  step ->
                      step >= 0.25 && step <= 30 && Math.abs(Math.IEEEremainder(90, step)) < 1e-9,
                  "from 0.25° to 30°, and divide 90°"),
              "The step of the patterns in θ and φ.")
          .withDefault("5")
          .withUnit("°")
          .advanced();
  public static final Input<Integer> REFINE =
      Input.of(
              "refine",
              InputType.whole(1, 8),
              "Multiplies the functions on each element. Try 2 to see whether a result has converged.")
          .withDefault("1")
          .advanced();
  public static final Input<Solver> SOLVER =
      Input.of(
              "solver",
              InputType.choice(Solver.CATALOGUE),
              "The solver. Default: the first that knows the elements.")
          .advanced();

  /** All that {@link SimulatedArray#of} reads. */
  public static final List<Input<?>> ALL =
      InputList.of(ELEMENT, ELEMENTS)
          .and(ArrayInputs.LAYOUT)
          .and(
              ROLL,
              ArrayInputs.REVERSED,
              GROUND,
              HEIGHT,
              PERMITTIVITY,
              LOSS_TANGENT,
              INSET,
              DUMMIES,
              DUMMY_LOADS,
              PARASITIC,
              STEP,
              REFINE,
              SOLVER);

  private SimulationInputs() {}
}
