package org.codewright.analysis;

import org.codewright.algebra.Word;

/** What a decoder makes of a word. Distances leave out the erased positions. */
public sealed interface Decoding {
  /** How a codeword was found. */
  enum Method {
    SYNDROME,
    ALGEBRAIC,
    NEAREST
  }

  /** No other codeword is as near. */
  record Corrected(Word codeword, Method method) implements Decoding {}

  /** Two of the nearest codewords, so that the word cannot be decoded. */
  record Tied(Word first, Word second) implements Decoding {}

  /** The erased positions hide the difference between two codewords, whatever the errors are. */
  record TooManyErasures() implements Decoding {}

  /** No codeword lies within the radius, and the decoder looks no further. */
  record TooFar(int radius) implements Decoding {}

  /** The budget ended, or the search is past its limits. */
  record Stopped() implements Decoding {}
}
