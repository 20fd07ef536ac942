package org.idastar.harness.internal.sweep;

/** Starts whose nodes are added up in one row. */
record Group(String label, long starts) {}
