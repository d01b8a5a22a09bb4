import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;

/**
 * A(n,3) as one would first model it: a Boolean for each word, and at most one in each sphere. The
 * arguments are n and a limit in seconds. It prints the lower and the upper bound that it reached.
 */
public final class PlainModel {
  public static void main(String[] arguments) {
    int n = Integer.parseInt(arguments[0]);
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] taken = new BoolVar[1 << n];
    for (int word = 0; word < taken.length; word++) {
      taken[word] = model.newBoolVar("");
    }
    for (int centre = 0; centre < taken.length; centre++) {
      Literal[] sphere = new Literal[n + 1];
      sphere[n] = taken[centre];
      for (int i = 0; i < n; i++) {
        sphere[i] = taken[centre ^ (1 << i)];
      }
      model.addAtMostOne(sphere);
    }
    model.maximize(LinearExpr.sum(taken));
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(Double.parseDouble(arguments[1])).setNumWorkers(8);
    solver.solve(model);
    System.out.println((long) solver.objectiveValue() + " " + (long) solver.bestObjectiveBound());
  }
}
