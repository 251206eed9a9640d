package org.keila.core.result;

/**
 * A value under its names.
 *
 * @param key its name for programs, in camel case; dots nest objects in JSON
 * @param label its name for people
 * @param detail whether people see it only when they ask for everything
 */
public record Entry(String key, String label, Value value, boolean detail) {}
