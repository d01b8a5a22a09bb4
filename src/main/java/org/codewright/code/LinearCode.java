package org.codewright.code;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A subspace of GF(q)^n, in the basis and the column order in which it was given.
 *
 * <p>The matrix that was not given is computed only when it is asked for, and nothing else here
 * needs it, so a long code of very high or very low rate stays small.
 */
public final class LinearCode implements Code {
  private final @Nullable Matrix givenGenerator;
  private final @Nullable Matrix givenParityCheck;

  /** Of the generator matrix if one was given, else of the parity-check matrix. */
  private final Echelon echelon;

  private final Supplier<Matrix> otherMatrix;
  private final Supplier<Echelon> messageSolver = Suppliers.memoize(this::augmentedGenerator);

  private LinearCode(@Nullable Matrix generator, @Nullable Matrix parityCheck, Echelon echelon) {
    InputException.check(echelon.basis().columns() > 0, "a code needs at least one position");
    this.givenGenerator = generator;
    this.givenParityCheck = parityCheck;
    this.echelon = echelon;
    this.otherMatrix = Suppliers.memoize(echelon::nullSpace);
  }

  /** The row space. A row that depends on earlier ones is dropped. */
  public static LinearCode generatedBy(Matrix rows) {
    Echelon echelon = rows.echelon();
    return new LinearCode(independent(rows, echelon), null, echelon);
  }

  /** The null space, with the check symbols as far right as they can be. */
  public static LinearCode checkedBy(Matrix rows) {
    int n = rows.columns();
    return checkedBy(rows, IntStream.range(0, n).map(i -> n - 1 - i).toArray());
  }

  /** The null space, with the check symbols at the first of the given positions that will do. */
  public static LinearCode checkedBy(Matrix rows, int... checkPositions) {

    Echelon echelon = rows.echelon(checkPositions);
    return new LinearCode(null, independent(rows, echelon), echelon);
  }

  /** The code with both matrices as given, which must match. */
  public static LinearCode of(Matrix generator, Matrix parityCheck) {
    InputException.check(
        generator.field().equals(parityCheck.field())
            && generator.columns() == parityCheck.columns(),
        "G has %d columns over %s, and H has %d over %s",
        generator.columns(),
        generator.field(),
        parityCheck.columns(),
        parityCheck.field());
    Echelon echelon = generator.echelon();
    Matrix checks = parityCheck.independentRows();
    InputException.check(
        echelon.rank() + checks.rowCount() == generator.columns(),
        "the ranks of G and H, %d and %d, do not add up to n = %d",
        echelon.rank(),
        checks.rowCount(),
        generator.columns());
    for (int i = 0; i < generator.rowCount(); i++) {
      InputException.check(
          checks.times(generator.row(i)).weight() == 0, "row %d of G fails a check of H", i + 1);
    }
    return new LinearCode(independent(generator, echelon), checks, echelon);
  }

  private static Matrix independent(Matrix rows, Echelon echelon) {
    return echelon.rank() == rows.rowCount() ? rows : rows.independentRows();
  }

  /** The field of the symbols. */
  public Field field() {
    return echelon.basis().field();
  }

  @Override
  public int q() {
    return field().order();
  }

  @Override
  public int n() {
    return echelon.basis().columns();
  }

  /** The dimension. */
  public int k() {
    return givenGenerator != null ? echelon.rank() : n() - echelon.rank();
  }

  @Override
  public BigInteger size() {
    return Combinatorics.power(q(), k());
  }

  /** G, with k rows: as given, or else systematic on the information positions. */
  public Matrix generator() {
    return givenGenerator != null ? givenGenerator : otherMatrix.get();
  }

  /** H, with n - k rows: as given, or else with the identity at the check positions. */
  public Matrix parityCheck() {
    return givenParityCheck != null ? givenParityCheck : otherMatrix.get();
  }

  /** G, if the code was defined by it. */
  public Optional<Matrix> givenGenerator() {
    return Optional.ofNullable(givenGenerator);
  }

  /** H, if the code was defined by it. */
  public Optional<Matrix> givenParityCheck() {
    return Optional.ofNullable(givenParityCheck);
  }

  /** An information set, in increasing order. */
  public int[] informationPositions() {
    return givenGenerator != null ? echelon.pivots() : echelon.freeColumns();
  }

  /** The positions outside {@link #informationPositions}, in increasing order. */
  public int[] checkPositions() {
    return givenGenerator != null ? echelon.freeColumns() : echelon.pivots();
  }

  /** The words orthogonal to all codewords. */
  public LinearCode dual() {
    return givenParityCheck != null
        ? generatedBy(givenParityCheck)
        : checkedBy(generator(), informationPositions());
  }

  /** The message times G. */
  public Word encode(Word message) {
    Encoder.checkShape("message", message, q(), k());
    if (givenGenerator != null) {
      return givenGenerator.combine(message);
    }
    int[] symbols = new int[n()];
    int[] information = informationPositions();
    for (int i = 0; i < information.length; i++) {
      symbols[information[i]] = message.get(i);
    }
    Word sums = echelon.basis().times(Word.of(q(), symbols));
    int[] checks = checkPositions();
    for (int i = 0; i < checks.length; i++) {
      symbols[checks[i]] = field().negate(sums.get(i));
    }
    return Word.of(q(), symbols);
  }

  /** The message that encodes to the codeword. */
  public Word message(Word codeword) {
    InputException.check(contains(codeword), "%.80s is not a codeword", codeword);
    Word information = codeword.select(informationPositions());
    if (givenGenerator == null) {
      return information;
    }
    Word solved = messageSolver.get().basis().combine(information);
    return Word.generate(q(), k(), i -> solved.get(k() + i));
  }

  /** Reducing (G on the information set | I) leaves the inverse of that square beside I. */
  private Echelon augmentedGenerator() {
    return generator()
        .selectColumns(informationPositions())
        .beside(Matrix.identity(field(), k()))
        .echelon();
  }

  /** H times the word. */
  public Word syndrome(Word word) {
    Encoder.checkShape("word", word, q(), n());
    return givenParityCheck != null
        ? givenParityCheck.times(word)
        : echelon.reduce(word).select(checkPositions());
  }

  @Override
  public boolean contains(Word word) {
    return word.q() == q() && word.length() == n() && syndrome(word).weight() == 0;
  }

  /** Visits the words in the dictionary order of their messages. */
  @Override
  public void forEachWord(Consumer<Word> action) {
    Matrix rows = generator();
    int[] message = new int[k()];
    Word[] sums = new Word[k() + 1];
    Arrays.fill(sums, Word.zero(q(), n()));
    for (int carry = 0; carry >= 0; ) {
      action.accept(sums[k()]);
      for (carry = k() - 1; carry >= 0 && ++message[carry] == q(); carry--) {
        message[carry] = 0;
      }
      if (carry >= 0) {
        Word sum = sums[carry].plusMultiple(message[carry], rows.row(carry));
        Arrays.fill(sums, carry + 1, sums.length, sum);
      }
    }
  }

  @Override
  public String toString() {
    return "[" + n() + "," + k() + "] code over " + field();
  }
}
