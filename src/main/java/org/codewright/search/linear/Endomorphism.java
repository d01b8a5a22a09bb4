package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A linear map of the words of one length to themselves. */
final class Endomorphism {
  private final Packing packing;
  private final long[][] images;

  /** The map with these images of the unit vectors. */
  Endomorphism(Packing packing, long[][] images) {
    this.packing = packing;
    this.images = images;
  }

  /** A basis of the vectors in the span of the independent ones that are mapped into the code. */
  List<long[]> preimage(Basis code, List<long[]> domain, Trial trial) {
    int limbs = code.limbs;
    // Elimination on (image | vector): the rows whose image vanishes are the answer.
    long[][] negatives = new long[domain.size()][];
    int[] pivotLimbs = new int[domain.size()];
    int[] pivotShifts = new int[domain.size()];
    int rank = 0;
    List<long[]> kernel = new ArrayList<>();
    for (long[] vector : domain) {
      long[] image = apply(vector, trial);
      code.reduce(image);
      long[] pair = Arrays.copyOf(image, 2 * limbs);
      System.arraycopy(vector, 0, pair, limbs, limbs);
      for (int i = 0; i < rank; i++) {
        int factor = packing.symbolAt(pair[pivotLimbs[i]], pivotShifts[i]);
        if (factor != 0) {
          packing.addMultiple(pair, factor, negatives[i]);
        }
      }
      int limb = 0;
      while (limb < limbs && pair[limb] == 0) {
        limb++;
      }
      if (limb == limbs) {
        kernel.add(Arrays.copyOfRange(pair, limbs, 2 * limbs));
      } else {
        pivotLimbs[rank] = limb;
        pivotShifts[rank] = packing.leadingShift(pair[limb]);
        int scale =
            packing.field.divide(
                packing.field.negate(1), packing.symbolAt(pair[limb], pivotShifts[rank]));
        Arrays.setAll(pair, j -> packing.times(scale, pair[j]));
        negatives[rank++] = pair;
      }
      trial.charge(30 + code.rowCost() / 2 + 2L * rank * limbs * packing.stepCost());
    }
    return kernel;
  }

  private long[] apply(long[] vector, Trial trial) {
    long[] image = new long[vector.length];
    int terms = 0;
    for (int j = 0; j < vector.length; j++) {
      for (long rest = vector[j]; rest != 0; terms++) {
        int shift = packing.leadingShift(rest);
        long[] term = images[j * packing.lanes + packing.laneOf(shift)];
        packing.addMultiple(image, packing.symbolAt(rest, shift), term);
        rest &= ~packing.laneAt(shift);
      }
    }
    trial.charge(2L * terms * vector.length * packing.stepCost());
    return image;
  }
}
