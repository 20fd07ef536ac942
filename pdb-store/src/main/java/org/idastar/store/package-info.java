/**
 * Tables on disk. Nothing here knows of puzzles or search: a table is an array of small numbers, named by a key that
 * says what it abstracts. Long operations stop with a {@link java.util.concurrent.CancellationException} when the
 * calling thread is interrupted.
 */
package org.idastar.store;
