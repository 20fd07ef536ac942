/**
 * From what people write to a domain and its starts. Text flows through three stages: {@code TextFile} decodes it and
 * enforces the limits, {@code Lines} drops comments and picks a spreadsheet's column, and one reader for each kind of
 * domain settles the layout for the whole file before it reads a start.
 */
package org.idastar.harness.internal.input;
