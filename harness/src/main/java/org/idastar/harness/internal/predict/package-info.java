/**
 * The formulas of Zahavi, Felner, Burch and Holte (JAIR 37, 2010), whose equation numbers the comments give. All five
 * are one {@link Recurrence} over a {@link ContextGraph}; {@link Formulas} says which graph each uses.
 */
package org.idastar.harness.internal.predict;
