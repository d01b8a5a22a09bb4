package org.codewright.analysis;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.WholeSpace;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Finds the nearest codeword, and accepts it only if no other is as near. It tries the algebraic
 * decoder if the code has one, then error patterns by increasing weight, and all codewords once
 * that is cheaper. It keeps its tables from word to word, so it serves one thread.
 */
public final class Decoder {
  /** Past the radius of an algebraic decoder, a step may take only so many nanoseconds. */
  private static final double AFTERTHOUGHT = 5e7;

  private final Code code;
  private final Supplier<Optional<AlgebraicDecoder>> algebraic;
  private final Supplier<SyndromeSearch> syndromes;
  private final Supplier<Census> census;

  public Decoder(Code given) {
    Code code = Cosets.unfold(given);
    this.code = code;
    algebraic =
        Suppliers.memoize(
            () ->
                code instanceof LinearCode linear ? AlgebraicDecoder.of(linear) : Optional.empty());
    syndromes = Suppliers.memoize(() -> new SyndromeSearch(code));
    census = Suppliers.memoize(() -> new Census(Cosets.of(code)));
  }

  /** Corrects at most so many errors, beside the erasures. */
  public Decoding decode(Received received, int radius, Budget budget) {
    Word word = received.word();
    InputException.check(
        word.length() == code.n() && word.q() == code.q(),
        "a word has %d symbols, not %d",
        code.n(),
        word.length());
    int erasures = received.erasures().size();
    if (erasures == 0 && code.contains(word)) {
      return new Decoding.Corrected(
          word, code instanceof LinearCode ? Decoding.Method.SYNDROME : Decoding.Method.NEAREST);
    }
    if (code instanceof CheckDigitCode || code instanceof WholeSpace) {
      return byCheckDigit(received, radius);
    }
    int searched = -1;
    double patience = Double.MAX_VALUE;
    // With one zero or two, the syndrome says as much, and more plainly.
    AlgebraicDecoder decoder =
        algebraic.get().filter(d -> d.zeros().count() > 2 || code.q() > 2).orElse(null);
    if (decoder != null && decoder.radius(erasures) >= 0) {
      Optional<Word> found = decoder.decode(received);
      if (found.isPresent()) {
        return received.errors(found.get()).length <= radius
            ? new Decoding.Corrected(found.get(), Decoding.Method.ALGEBRAIC)
            : new Decoding.TooFar(radius);
      }
      searched = decoder.radius(erasures);
      patience = AFTERTHOUGHT;
    }
    Reach reach = new Reach(searched, radius, patience);
    if (erasures == 0) {
      return search(word, reach, budget);
    }
    return code instanceof LinearCode linear
        ? withoutErasures(linear, received, reach, budget)
        : compareKnown(received, radius, budget);
  }

  /** The distances to search, past one and up to the other, and the most that a step may cost. */
  private record Reach(int searched, int radius, double patience) {}

  private Decoding search(Word word, Reach reach, Budget budget) {
    double byCensus = Census.cost(code.q(), code.n(), code.size().doubleValue());
    for (int distance = reach.searched() + 1; distance <= reach.radius(); distance++) {
      double bySyndromes =
          Field.exists(code.q()) ? syndromes.get().cost(1, distance) : Double.POSITIVE_INFINITY;
      if (Math.min(bySyndromes, byCensus) > reach.patience()) {
        return reach.searched() >= 0 ? new Decoding.TooFar(distance - 1) : new Decoding.Stopped();
      }
      boolean linear = code instanceof LinearCode;
      Nearest nearest = new Nearest(reach.radius(), distance);
      Budget open = budget.until(nearest::isSettled);
      // A linear code is decoded by its syndrome for as long as that is quick.
      boolean listAll = bySyndromes > Math.max(byCensus, linear ? 1e5 : 0);
      boolean finished =
          listAll
              ? census.get().forEachClose(List.of(word), nearest::limit, nearest::offer, open)
              : syndromes.get().run(List.of(word), distance, nearest::offer, open);
      if (!finished && !nearest.isSettled()) {
        return new Decoding.Stopped();
      }
      if (listAll || !nearest.words.isEmpty()) {
        return nearest.result(
            linear && !listAll ? Decoding.Method.SYNDROME : Decoding.Method.NEAREST);
      }
    }
    return new Decoding.TooFar(reach.radius());
  }

  private static Decoding withoutErasures(
      LinearCode code, Received received, Reach reach, Budget budget) {
    int[] known = received.known();
    if (code.k() == 0 && known.length == 0) {
      return new Decoding.Corrected(received.word(), Decoding.Method.NEAREST);
    }
    Punctured punctured = Punctured.of(code, received).orElse(null);
    if (punctured == null) {
      return new Decoding.TooManyErasures();
    }
    UnaryOperator<Word> lift = punctured.lift();
    Decoding decoding =
        new Decoder(punctured.code()).search(received.word().select(known), reach, budget);
    if (decoding instanceof Decoding.Corrected corrected) {
      return new Decoding.Corrected(lift.apply(corrected.codeword()), corrected.method());
    }
    return decoding instanceof Decoding.Tied tied
        ? new Decoding.Tied(lift.apply(tied.first()), lift.apply(tied.second()))
        : decoding;
  }

  private Decoding compareKnown(Received received, int radius, Budget budget) {
    InputException.check(
        code.size().doubleValue() <= OrbitCode.MAX_COSETS,
        "erasures in a nonlinear code are past the limit of %d words",
        OrbitCode.MAX_COSETS);
    Nearest nearest = new Nearest(radius, -1);
    code.forEachWord(word -> nearest.offer(word, received.errors(word).length));
    budget.spend(code.size().longValue() * code.n() / 100);
    return nearest.result(Decoding.Method.NEAREST);
  }

  /** One check fills one erasure, and can place no error. */
  private Decoding byCheckDigit(Received received, int radius) {
    int erasures = received.erasures().size();
    if (code instanceof WholeSpace || erasures > 1) {
      return new Decoding.TooManyErasures();
    }
    Nearest nearest = new Nearest(radius, -1);
    for (int position : erasures == 1 ? received.erasures() : List.of(0, code.n() - 1)) {
      for (int symbol = 0; symbol < code.q(); symbol++) {
        Word word = received.word().with(position, symbol);
        if (code.contains(word)) {
          nearest.offer(word, 1 - erasures);
        }
      }
    }
    return nearest.result(Decoding.Method.NEAREST);
  }

  /** Up to two of the nearest codewords so far. */
  private static final class Nearest {
    private final List<Word> words = new ArrayList<>();
    private final int radius;
    private final int floor;
    private int distance;

    /** No codeword is nearer than the floor. */
    Nearest(int radius, int floor) {
      this.radius = radius;
      this.floor = floor;
      distance = radius;
    }

    void offer(Word received, Word codeword) {
      offer(codeword, received.distance(codeword));
    }

    synchronized void offer(Word codeword, int errors) {
      if (errors < distance) {
        words.clear();
        distance = errors;
      }
      if (errors == distance && words.size() < 2 && !words.contains(codeword)) {
        words.add(codeword);
      }
    }

    synchronized int limit() {
      return words.size() == 2 ? distance - 1 : distance;
    }

    synchronized boolean isSettled() {
      return words.size() == 2 && distance == floor;
    }

    synchronized Decoding result(Decoding.Method method) {
      return switch (words.size()) {
        case 0 -> new Decoding.TooFar(radius);
        case 1 -> new Decoding.Corrected(words.get(0), method);
        default -> new Decoding.Tied(words.get(0), words.get(1));
      };
    }
  }
}
