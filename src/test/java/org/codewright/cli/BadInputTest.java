package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.codewright.format.AtomicFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets one line that names the cause, and status 2, and loses nothing. */
class BadInputTest {
  private static final String MATRIX = "1000110\n0100011\n0010101\n0001111\n";

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() {
    AtomicFiles.write(folder.resolve("generator.txt"), MATRIX);
    AtomicFiles.write(folder.resolve("g.csv"), MATRIX);
    AtomicFiles.write(folder.resolve("group"), "()\n");
    AtomicFiles.write(folder.resolve("k.toml"), "[[classify]]\nn = 6\nsize = 8\nk = 2\n");
    assertThat(run("table --n 3..5 --d 3 --out @table").status()).isZero();
    assertThat(run("classify --n 6 --d 3 --size 8 --out @classes").status()).isZero();
  }

  /** An @ starts a name in the folder, and EMPTY is the empty argument. */
  private static Run run(String line) {
    return Run.of(
        Arrays.stream(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .map(word -> word.equals("EMPTY") ? "" : word)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          serach --n 3                                  | did you mean search?
          help analyse                                  | did you mean analyze?
          search -n 5 -d 3                              | no option -n; did you mean --n?
          search --n 5 --d 3 --tme-limit=3 --json       | did you mean --time-limit?
          search --n 5 --d 3 extra                      | 'extra' is one argument too many
          construct haming --n 7                        | did you mean hamming?
          search --n x --d 3                            | 'x' is not a whole number
          search --n 99999999999 --d 3                  | too many digits
          search --n 5 --d 3 --size 1e3                 | '1e3' is not a whole number
          analyze @g.csv --p half                       | 'half' is not a number
          construct hamming --n 7 --layout x            | systematic, positional or cyclic
          equivalent @g.csv                             | OTHER
          equivalent @g.csv @g.csv @g.csv @g.csv        | one argument too many
          search --n 5 --d 3 --out EMPTY                | --out is empty
          verify EMPTY                                  | PATH is empty
          classify --n 5 --size 4 --out @g.csv/deeper   | g.csv is not a folder
          merge @table --out @g.csv                     | g.csv is not a folder
          analyze @g.csv --html @table                  | a folder, not a file
          analyze @g.csv --html @g.csv                  | is the input
          export @g.csv#1 --to spreadsheet --out @g.csv | is the input
          search --n 5 --d 3 --group @group --graph @group | is the input
          construct dual @generator.txt --out @.        | generator.txt would be written over
          search --n 5 --d 3 --group @group --out @.    | generator.txt would be written over
          search --n 5 --d 3 --group @group --method cp-sat | not to cp-sat
          search --n 5 --d 3 --graph - --size 3         | does not search
          search --n 9 --d 3 --linear --k 0 --fewest-words | --k of at least 1
          search --n 9 --d 3 --linear --size 20 --fewest-words | --k of at least 1
          search --n 9 --k 3 --linear --w 2             | constant weight
          construct parity --odd --n 5 --k 2            | 16 words, not 2^2
          construct reed-solomon --q 8 --d 9            | d must be from 1 to n = 7, not 9
          construct quadratic-residue --extended --n 0  | not 0
          verify @g.csv --d -1                          | not -1
          verify @g.csv --size 0                        | not 0
          verify @g.csv --as words,generator            | 2 values for 1 code
          verify @table --q 3                           | not for a folder
          verify @classes                               | code column of classes.csv
          export @table --to csv                        | latex or html
          export @table --to latex --rows words         | not for a table
          export @g.csv --to spreadsheet --rows words   | --rows
          export @g.csv --to spreadsheet --out @x.pdf   | .xlsx or .csv
          run @k.toml --out @k                          | line 4: k needs linear = true
          """)
  void isRefused(String line, String cause) {
    Run run = run(line);
    assertThat(run.err()).hasLineCount(1).contains(cause).doesNotContain("Exception");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(folder.resolve("generator.txt")).hasContent(MATRIX);
    assertThat(folder.resolve("g.csv")).hasContent(MATRIX);
  }

  @Test
  void theMessageOfTheZeroCodeMayBeEmpty() {
    assertThat(Run.withInput("000", "encode", "-", "--as=generator", "").out()).contains("000");
  }
}
