/**
 * The velocity and acceleration plans as a worked solution: equations, terms and numbers, with no
 * paper yet. Values are in SI units, and a length on paper is a value divided by the plan's scale.
 * Symbols are in the drawings' markup, as in {@code a_{BA}^{n}}.
 */
package org.assur.plans.construction;
