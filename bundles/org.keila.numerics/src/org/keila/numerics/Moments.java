package org.keila.numerics;

/**
 * The weighted products of a basis Z and a target T that a fit needs.
 *
 * @param gram Z·W·Zᴴ
 * @param products T·W·Zᴴ
 */
public record Moments(ComplexMatrix gram, ComplexMatrix products) {}
