/**
 * Sweeps: for each threshold, real search beside predictions. A sweep is cut into slices, each one threshold and some
 * starts; a slice's search is cut into pieces, which are subtrees. Resuming, shards and clusters all deal in pieces.
 */
package org.idastar.harness.internal.sweep;
