package org.codewright.cli;

import static org.codewright.cli.ConstructOptions.need;

import com.google.common.math.IntMath;
import java.util.Locale;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.code.Space;
import org.codewright.construct.Bch;
import org.codewright.construct.ConstantWeight;
import org.codewright.construct.Construction;
import org.codewright.construct.Cyclic;
import org.codewright.construct.Elementary;
import org.codewright.construct.GeneralisedHadamard;
import org.codewright.construct.Goppa;
import org.codewright.construct.Hadamard;
import org.codewright.construct.Hamming;
import org.codewright.construct.Hsiao;
import org.codewright.construct.Lexicode;
import org.codewright.construct.PolynomialText;
import org.codewright.construct.ReedMuller;
import org.codewright.construct.Vasilev;
import org.codewright.construct.Z4;
import org.codewright.work.InputException;

/** The families that construct knows, with the options of each. */
enum Family {
  PARITY("--n N | --k K [--odd] [--q Q]"),
  CHECK_DIGIT("--n N | --k K [--q Q]"),
  REPETITION("--n N [--k K] [--q Q]"),
  ROWS_AND_COLUMNS("--rows A --columns B [--corner] [--q Q]"),
  HAMMING("--n N | --k K | --r R [--layout L] [--extended] [--q Q]"),
  HSIAO("--k K"),
  SIMPLEX("--k K [--q Q]"),
  REED_MULLER("--r R --m M [--q Q]"),
  CYCLIC("--n N | --k K --polynomial G [--q Q]"),
  CRC("--n N | --k K --polynomial G [--q Q]"),
  BCH("--n N --d D | --k K [--first B] [--full-length N] [--q Q]"),
  REED_SOLOMON("--q Q [--n N] --k K | --d D [--first B]"),
  QUADRATIC_RESIDUE("--n N [--extended] [--q Q]"),
  GOLAY("[--n N] [--extended] [--q Q]"),
  GOPPA("--m M --polynomial G [--q Q]"),
  LEXICODE("--n N --d D [--q Q] [--w W]"),
  HADAMARD("--n N [--q Q]"),
  LEVENSHTEIN("--n N --d D"),
  CONFERENCE("--n N"),
  NORDSTROM_ROBINSON(""),
  KERDOCK("--m M"),
  Z4_QUADRATIC_RESIDUE("--n N"),
  Z4_SPAN("ROW..."),
  VASILEV("[--n N] [--q Q]"),
  GRAHAM_SLOANE("--n N --w W"),
  SUNFLOWER("--n N --d D --w W"),
  ZERO("--n N [--q Q]");

  final String usage;

  Family(String usage) {
    this.usage = usage;
  }

  Construction build(ConstructOptions o) {
    return switch (this) {
      case PARITY -> parity(o);
      case CHECK_DIGIT -> Elementary.checkDigit(Space.hamming(o.q(), o.length(1)));
      case REPETITION -> repetition(o);
      case ROWS_AND_COLUMNS ->
          Elementary.rowsAndColumns(
              o.field(),
              need(o.rows, "--rows"),
              need(o.columns, "--columns"),
              o.corner ? Elementary.Corner.WITH : Elementary.Corner.WITHOUT);
      case HAMMING -> hamming(o);
      case HSIAO -> Hsiao.code(o.k());
      case SIMPLEX -> Hamming.simplex(o.field(), o.k());
      case REED_MULLER -> ReedMuller.code(o.field(), need(o.r, "--r"), need(o.m, "--m"));
      case CYCLIC, CRC -> {
        Polynomial generator = polynomial(o.field(), o);
        yield Cyclic.code(generator, o.length(generator.degree()));
      }
      case BCH -> bch(o);
      case REED_SOLOMON -> {
        int n = o.n == null ? need(o.q, "--q") - 1 : o.n;
        InputException.check(o.d == null || o.d <= n, "d must be from 1 to n = %d, not %d", n, o.d);
        int k = o.d == null ? need(o.k, "--k or --d") : n - o.d + 1;
        yield Bch.reedSolomon(o.field(), n, k, o.first);
      }
      case QUADRATIC_RESIDUE ->
          o.extended
              ? Cyclic.extendedQuadraticResidue(o.field(), o.n() - 1)
              : Cyclic.quadraticResidue(o.field(), o.n());
      case GOLAY -> golay(o);
      case GOPPA -> {
        int m = need(o.m, "--m");
        InputException.check(
            m >= 1 && IntMath.saturatedPow(o.q(), m) <= 1 << 16, "q^m must be from q to 65536");
        yield Goppa.code(o.field(), polynomial(o.field().extension(m), o));
      }
      case LEXICODE -> Lexicode.code(o.space(), o.d());
      case HADAMARD ->
          o.q() == 2 ? Hadamard.code(o.n()) : GeneralisedHadamard.code(o.field(), o.n());
      case LEVENSHTEIN -> Hadamard.levenshtein(o.n(), o.d());
      case CONFERENCE -> Hadamard.conference(o.n());
      case NORDSTROM_ROBINSON -> Z4.nordstromRobinson();
      case KERDOCK -> Z4.kerdock(need(o.m, "--m"));
      case Z4_QUADRATIC_RESIDUE -> {
        InputException.check(
            o.n() % 2 == 0, "the binary length is 2(p + 1) for a prime p, not %d", o.n());
        yield Z4.quadraticResidue(o.n() / 2 - 1);
      }
      case Z4_SPAN -> Z4.spannedBy(o.operands.stream().map(row -> Word.parse(4, row)).toList());
      case VASILEV ->
          Vasilev.code(
              o.field(), o.n == null ? Hamming.fullLength(o.q(), o.q() == 2 ? 4 : 3) : o.n);
      case GRAHAM_SLOANE -> ConstantWeight.grahamSloane(o.johnsonSpace());
      case SUNFLOWER -> ConstantWeight.sunflower(o.johnsonSpace(), o.d());
      case ZERO -> Elementary.zero(o.space());
    };
  }

  private static Polynomial polynomial(Field field, ConstructOptions o) {
    return PolynomialText.parse(field, need(o.polynomial, "--polynomial"));
  }

  private static Construction parity(ConstructOptions o) {
    InputException.check(!o.odd || o.q() == 2, "odd parity is binary; check-digit takes any q");
    return o.odd
        ? Elementary.oddParity(o.length(1))
        : Elementary.parity(Space.hamming(o.q(), o.length(1)));
  }

  private static Construction repetition(ConstructOptions o) {
    if (o.k == null || o.k == 1) {
      return Elementary.repetition(o.space());
    }
    InputException.check(
        o.k > 0 && o.n() % o.k == 0, "n = %d is no multiple of k = %d", o.n(), o.k);
    return Elementary.repeatedSymbols(o.field(), o.k, o.n() / o.k);
  }

  private static Construction hamming(ConstructOptions o) {
    int q = o.field().order();
    int overall = o.extended ? 1 : 0;
    int n;
    if (o.n != null) {
      n = o.n;
    } else if (o.k != null) {
      n = Hamming.lengthFor(q, o.k) + overall;
    } else {
      n = Hamming.fullLength(q, need(o.r, "--n, --k or --r")) + overall;
    }
    int checks = Hamming.redundancy(q, n - overall);
    InputException.check(
        o.r == null || o.r == checks, "length %d takes %d check symbols, not %d", n, checks, o.r);
    return o.extended
        ? Hamming.extended(o.field(), n, o.layout())
        : Hamming.code(o.field(), n, o.layout());
  }

  private static Construction bch(ConstructOptions o) {
    int full = o.fullLength == null ? Bch.fullLengthFor(o.field().order(), o.n()) : o.fullLength;
    Bch family = new Bch(o.field(), full, o.first);
    return family.code(
        o.n(), o.d == null ? family.distanceFor(o.n() - need(o.k, "--d or --k")) : o.d);
  }

  private static Construction golay(ConstructOptions o) {
    int q = o.q == null && o.n != null && o.n <= 12 ? 3 : o.q();
    return o.extended || (o.n != null && o.n % 2 == 0) ? Cyclic.extendedGolay(q) : Cyclic.golay(q);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
