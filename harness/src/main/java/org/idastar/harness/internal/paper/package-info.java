/**
 * The experiments of Zahavi, Felner, Burch and Holte (JAIR 37, 2010). An experiment fills a sheet from ordinary sweeps
 * and never sees a published figure: only {@code Reproduction} reads those, once the sheet is full.
 */
package org.idastar.harness.internal.paper;
