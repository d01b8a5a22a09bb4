package org.codewright.search.cpsat;

import com.google.ortools.sat.CpModel;
import org.codewright.algebra.Matrix;

/** A model that has a solution just when there is an [n,k] code over GF(q) of distance d. */
sealed interface LinearModel permits MultiplicityModel, SystematicModel {
  CpModel model();

  Matrix generator(CpSat.Solution solution);

  String description();
}
