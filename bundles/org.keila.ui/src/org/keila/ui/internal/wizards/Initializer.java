package org.keila.ui.internal.wizards;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Tells NullAway that a method sets fields before any other uses them, as a page's createControl
 * does.
 */
@Retention(RetentionPolicy.CLASS)
@java.lang.annotation.Target(ElementType.METHOD)
@interface Initializer {}
