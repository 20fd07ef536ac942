/** Pages of tables and plots that work offline. Nothing here computes a result: it only lays results out. */
package org.idastar.harness.internal.report;
