/**
 * The library. Open a {@link org.idastar.harness.Store}; take a domain from {@link org.idastar.harness.Puzzle} or
 * implement {@link org.idastar.engine.Domain}; then solve, count, predict and sweep with a {@link
 * org.idastar.harness.Search}. Packages named {@code internal} may change in any release.
 */
package org.idastar.harness;
