package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.codewright.code.Code;
import org.codewright.code.Parameters;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.format.CodeFile;
import org.codewright.verify.WitnessChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      parity --k 3 --q 4; 4; 4^3; 2
      repetition --n 5 --q 6; 5; 6; 5
      rows-and-columns --rows 2 --columns 3 --corner --q 3; 12; 3^6; 4
      hamming --k 4 --extended --layout positional; 8; 2^4; 4
      hamming --n 11 --q 3 --layout cyclic; 11; 3^8; 3
      hamming --k 5 --q 4 --layout positional; 8; 4^5; 3
      hsiao --k 64; 72; 2^64; 4
      simplex --k 3 --q 3; 13; 27; 9
      reed-muller --r 2 --m 5; 32; 2^16; 8
      reed-muller --r 3 --m 2 --q 4; 16; 4^10; 4
      crc --k 8 --polynomial 0x107; 16; 2^8; 4
      cyclic --n 11 --q 3 --polynomial x^5+x^4-x^3+x^2-1; 11; 3^6; 5
      bch --n 63 --k 45; 63; 2^45; 7
      bch --n 23 --d 5; 23; 2^12; 7
      bch --n 20 --d 5; 20; 2^10; 5
      bch --n 13 --d 4 --q 3 --first 0; 13; 3^6; 6
      reed-solomon --q 16 --d 4 --first 0; 15; 16^12; 4
      reed-solomon --q 7 --n 8 --k 4; 8; 7^4; 5
      quadratic-residue --n 48 --extended; 48; 2^24; 12
      quadratic-residue --n 13 --q 4; 13; 4^7; 5
      golay --n 12; 12; 3^6; 6
      goppa --m 4 --polynomial x^2+x+8; 16; 2^8; 5
      lexicode --n 24 --d 8; 24; 2^12; 8
      lexicode --n 6 --d 4 --q 4; 6; 64; 4
      lexicode --n 8 --d 4 --w 4; 8; 14; 4
      hadamard --n 36; 36; 72; 18
      hadamard --n 56; 56; 112; 28
      hadamard --n 10 --q 5; 10; 50; 8
      levenshtein --n 27 --d 16; 27; 6; 16
      conference --n 9; 9; 20; 4
      nordstrom-robinson; 16; 256; 6
      kerdock --m 6; 64; 4096; 28
      z4-quadratic-residue --n 36; 36; 2^18; 8
      z4-span 1111 0202 0022; 8; 16; 4
      vasilev --n 21 --q 4; 21; 4^18; 3
      graham-sloane --n 7 --w 3; 7; 5; 4
      sunflower --n 11 --d 4 --w 8; 11; 5; 4
      """)
  void familiesHaveTheirParametersAndSayHowToGetThemAgain(
      String arguments, int n, String size, int d, @TempDir Path folder) {
    JsonNode result = Run.line("construct --json " + arguments, "--out", folder).json();
    String[] power = (size + "^1").split("\\^", -1);
    assertThat(result.get("n").asInt()).isEqualTo(n);
    assertThat(result.get("size").bigIntegerValue())
        .isEqualTo(new BigInteger(power[0]).pow(Integer.parseInt(power[1])));
    assertThat(result.get("d").asInt()).isEqualTo(d);
    Witness saved = CodeFile.read(Path.of(result.get("code").asText()), Optional.empty());
    Code code = saved.code();
    WitnessChecker.check(Parameters.of(code.q(), n, d), code);
    String again = String.join(" ", ((Origin.Constructed) saved.origin()).arguments());
    assertThat(Pipe.construct(again).text()).isEqualTo(CodeFile.print(saved));
  }

  @Test
  void aDesignedDistanceIsNotShownAsTheTrueOne() {
    Run run = Run.line("construct reed-muller --r 3 --m 8 --work-limit 10k --json");
    assertThat(run.json().get("d").isNull()).isTrue();
    assertThat(run.json().get("designed_distance").asInt()).isEqualTo(32);
    assertThat(Run.line("construct reed-solomon --q 256 --k 223").out()).contains("[255,223,33]");
  }

  @Test
  void operationsChain() {
    Pipe golay = Pipe.construct("golay");
    assertThat(
            golay
                .then("extend -")
                .then("dual -")
                .then("shorten - --n 20")
                .then("puncture - --positions 1,2")
                .shape())
        .isEqualTo("18,256,6");
    assertThat(golay.then("shell - --w 7").then("shorten - --positions 1 --symbols 1").shape())
        .isEqualTo("22,77,8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      humming; no family or operation
      hamming; --n, --k or --r is needed
      hamming --n 7 --k 5; gives k = 4
      hamming --n 7 --d 3; does not take --d
      hamming --n 7 --q 6; no prime power
      hamming --r 40; length must be
      hamming --r 2 --q 3 --layout cyclic; is cyclic
      cyclic --n 7 --polynomial x^3+y; fails at '+y'
      cyclic --n 7 --polynomial 2x+1; not in GF(2)
      bch --n 47 --d 5; past the limit
      reed-solomon --q 8 --n 10 --k 2; from 1 to 9
      quadratic-residue --n 11; is a square
      reed-muller --r 10 --m 20; past the limit
      hadamard --n 92; order 92
      lexicode --n 40 --d 3 --q 3; past the limit
      z4-quadratic-residue --n 96; past the limit
      extend; a CODE is needed
      """)
  void refusesWithAReason(String arguments, String reason) {
    Run run = Run.line("construct " + arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }
}
