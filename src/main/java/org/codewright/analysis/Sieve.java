package org.codewright.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The innermost loops of the distance search, in the shape that the JIT compiler turns into vector
 * instructions: lanes of 32 bits, one index for all arrays, no branch and no sum across lanes. Each
 * shifts a bit into the flags of every entry: 1 if its lanes are within a limit of a word.
 *
 * <p>The incubating Vector API is not used, since it prints a warning that cannot be turned off.
 */
enum Sieve {
  /** Counts bits by shifts and masks, which every JDK vectorises on every processor. */
  MASKS {
    @Override
    void binary(int[] a, int[] b, int[] c, int x, int y, int z, int limit, int[] flags, int count) {
      int bias = (limit + 1) << 24;
      for (int i = 0; i < count; i++) {
        int first = a[i] ^ x;
        int differ = b[i] ^ y;
        int third = c[i] ^ z;
        int ones = third ^ differ;
        int twos = first ^ (differ & (third ^ first));
        ones -= (ones >>> 1) & 0x55555555;
        twos -= (twos >>> 1) & 0x55555555;
        ones = (ones & 0x33333333) + ((ones >>> 2) & 0x33333333);
        twos = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
        int nibbles = ones + (twos << 1);
        int bytes = (nibbles & 0x0f0f0f0f) + ((nibbles >>> 4) & 0x0f0f0f0f);
        flags[i] = flags[i] << 1 | (bytes * 0x01010101 - bias) >>> 31;
      }
    }

    @Override
    void twoPlanes(int[] a, int[] b, int x, int y, int limit, int[] flags, int count) {
      int bias = (limit + 1) << 24;
      for (int i = 0; i < count; i++) {
        int differ = (a[i] ^ x) | (b[i] ^ y);
        differ -= (differ >>> 1) & 0x55555555;
        int nibbles = (differ & 0x33333333) + ((differ >>> 2) & 0x33333333);
        flags[i] =
            flags[i] << 1 | (((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f) * 0x01010101 - bias) >>> 31;
      }
    }
  },

  /** Counts bits by one vector instruction, where the processor has it and the JDK uses it. */
  INSTRUCTION {
    @Override
    void binary(int[] a, int[] b, int[] c, int x, int y, int z, int limit, int[] flags, int count) {
      int bias = limit + 1;
      for (int i = 0; i < count; i++) {
        int first = a[i] ^ x;
        int differ = b[i] ^ y;
        int third = c[i] ^ z;
        int twos = first ^ (differ & (third ^ first));
        flags[i] =
            flags[i] << 1
                | (Integer.bitCount(third ^ differ) + (Integer.bitCount(twos) << 1) - bias) >>> 31;
      }
    }

    @Override
    void twoPlanes(int[] a, int[] b, int x, int y, int limit, int[] flags, int count) {
      int bias = limit + 1;
      for (int i = 0; i < count; i++) {
        flags[i] = flags[i] << 1 | (Integer.bitCount((a[i] ^ x) | (b[i] ^ y)) - bias) >>> 31;
      }
    }
  };

  /** The one for this processor and JDK. Both flag the same entries. */
  static final Sieve FASTEST = hasVectorBitCount() ? INSTRUCTION : MASKS;

  /**
   * 96 binary positions, and a limit of at most 96. A full adder turns three lanes into two, which
   * saves a count; for it, the second lane comes already added to the first.
   */
  abstract void binary(
      int[] a, int[] b, int[] c, int x, int y, int z, int limit, int[] flags, int count);

  /** Two bits of each of 32 symbols, and a limit of at most 96. */
  abstract void twoPlanes(int[] a, int[] b, int x, int y, int limit, int[] flags, int count);

  private static boolean hasVectorBitCount() {
    if ("aarch64".equals(System.getProperty("os.arch"))) {
      return Runtime.version().feature() >= 21;
    }
    try (InputStream processor = Files.newInputStream(Path.of("/proc/cpuinfo"))) {
      return new String(processor.readNBytes(4096), ISO_8859_1).contains("avx512_vpopcntdq");
    } catch (IOException e) {
      return false;
    }
  }
}
