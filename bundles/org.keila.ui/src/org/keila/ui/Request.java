package org.keila.ui;

import java.util.function.Function;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;

/**
 * Something for the workbench to compute and show.
 *
 * @param subject what it is about, such as a study or a file. While it stays equal, views keep the
 *     user's choice of frequency, chart and zoom
 * @param title what views call it
 * @param engine the id of an installed engine
 * @param arguments called in the background, possibly more than once, so it must not read a model
 *     that is being edited; may throw {@link InputException}
 */
public record Request(
    Object subject, String title, String engine, Function<Warnings, Arguments> arguments) {}
