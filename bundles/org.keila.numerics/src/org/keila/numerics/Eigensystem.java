package org.keila.numerics;

/** Eigenvalues, and a matrix with the unit eigenvector of each in the matching column. */
public record Eigensystem(ComplexVector values, ComplexMatrix vectors) {}
