package org.keila.numerics.openblas;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test once on Colt and once on OpenBLAS. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("org.keila.numerics.openblas.Samples#backends")
@interface BothBackends {}
