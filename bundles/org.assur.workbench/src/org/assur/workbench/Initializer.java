package org.assur.workbench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a method that sets fields before any other runs, which the nullness check then trusts. */
@Target(ElementType.METHOD)
public @interface Initializer {}
