package org.keila.numerics.openblas;

import java.util.Locale;
import java.util.Optional;
import org.bytedeco.javacpp.LoadEnabled;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.Eigensystem;
import org.keila.numerics.LinearAlgebra;
import org.keila.numerics.Moments;
import org.keila.numerics.Svd;

/** Linear algebra by OpenBLAS and its LAPACK, through JavaCPP. */
public final class OpenBlas implements LinearAlgebra {
  /**
   * Loads the native library.
   *
   * @throws LinkageError if it does not run here
   */
  public OpenBlas() {
    // JavaCPP would otherwise read the resident size of the process on every allocation.
    System.getProperties().putIfAbsent("org.bytedeco.javacpp.maxPhysicalBytes", "0");
    Blas.load();
  }

  /** Tells, without loading it, whether a native library for this platform is installed. */
  public static boolean hasNativeLibrary() {
    String os = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch", "").equals("aarch64") ? "arm64" : "x86_64";
    String platform = os.startsWith("mac") ? "macosx" : os.startsWith("win") ? "windows" : os;
    return LoadEnabled.class.getResource(
            "/org/bytedeco/openblas/"
                + platform
                + "-"
                + arch
                + "/"
                + System.mapLibraryName("jniopenblas"))
        != null;
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    return NativeCalls.costing(a, b.columns(), () -> Blas.multiply(a, b));
  }

  @Override
  public ComplexMatrix innerProducts(ComplexMatrix a, ComplexMatrix b, double[] weights) {
    return new PlanarProducts(a, b, weights, false).sum(Optional.empty()).products();
  }

  @Override
  public Moments moments(
      ComplexMatrix target,
      ComplexMatrix basis,
      double[] weights,
      Optional<ComplexMatrix> whitener) {
    return new PlanarProducts(target, basis, weights, true).sum(whitener);
  }

  @Override
  public ComplexMatrix invertLower(ComplexMatrix lower) {
    return NativeCalls.costing(lower, lower.rows() / 6.0, () -> Lapack.invertLower(lower));
  }

  @Override
  public ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b) {
    return NativeCalls.costing(a, a.rows() + b.columns(), () -> Lapack.solve(a, b));
  }

  @Override
  public Optional<ComplexMatrix> cholesky(ComplexMatrix hermitian) {
    return NativeCalls.costing(hermitian, hermitian.rows() / 6.0, () -> Lapack.cholesky(hermitian));
  }

  @Override
  public ComplexMatrix triangularFactor(ComplexMatrix a) {
    return NativeCalls.costing(a, a.rows(), () -> Lapack.triangularFactor(a));
  }

  @Override
  public Svd svd(ComplexMatrix a) {
    return NativeCalls.costing(a, Math.min(a.rows(), a.columns()), () -> Lapack.svd(a));
  }

  @Override
  public double[] singularValues(ComplexMatrix a) {
    return NativeCalls.costing(a, Math.min(a.rows(), a.columns()), () -> Lapack.singularValues(a));
  }

  @Override
  public Eigensystem eigen(ComplexMatrix a) {
    return NativeCalls.costing(a, a.rows(), () -> Lapack.eigen(a));
  }

  @Override
  public Eigensystem hermitianEigen(ComplexMatrix hermitian) {
    return NativeCalls.costing(hermitian, hermitian.rows(), () -> Lapack.hermitianEigen(hermitian));
  }
}
