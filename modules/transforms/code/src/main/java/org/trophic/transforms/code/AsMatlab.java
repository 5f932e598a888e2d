package org.trophic.transforms.code;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Transform;

/** Writes a function file for MATLAB and Octave, which returns the model as a structure. */
@ServiceProvider(service = Transform.class, position = 220)
public final class AsMatlab extends CodeTransform {
  private static final Syntax SYNTAX =
      new Syntax(
          "%",
          "%s = %s;",
          "^",
          "~=",
          "double(%s)",
          AsMatlab::call,
          Syntax.reserving(
              """
              break case catch classdef continue else elseif end for function global if otherwise parfor persistent
              return spmd switch try while do until endif endfor endwhile endfunction endswitch endparfor
              end_try_catch unwind_protect unwind_protect_cleanup end_unwind_protect endclassdef endmethods
              endproperties endevents endenumeration arguments varargin varargout zeros double psi choose
              """));

  @Override
  public String id() {
    return "matlab";
  }

  @Override
  public String title() {
    return "MATLAB code";
  }

  private static String call(Op op) {
    return switch (op) {
      case IF -> "choose(%s, %s, %s)";
      case POLYGAMMA -> "psi(%s, %s)";
      default -> Syntax.usualCall(op);
    };
  }

  @Override
  String code(Model model) {
    var program =
        new Program(model, SYNTAX, i -> "state(" + (i + 1) + ")", name -> "parameters." + name);
    boolean hasOutputs = !model.outputs().isEmpty();
    String text =
        """
        %1$s

        function m = model()
            m.states = {%2$s};
            m.start = [%3$s]';
            m.parameters = struct(%4$s);
            m.%5$s = @%5$s;
            m.jacobian = @jacobian;%6$s
            m.solve = @solve;
        end

        function result = %5$s(t, state, parameters)
        %7$s
        end

        function matrix = jacobian(t, state, parameters)
            matrix = zeros(%8$s);
        %9$s
        end

        %10$s%11$s\
        """
            .formatted(
                program.heading(
                    "Save this as model.m. Then m = model(); m.solve("
                        + (program.isMap() ? "100" : "0:0.1:100")
                        + ", m.start, m.parameters) gives a row for each "
                        + (program.isMap() ? "step." : "time.")),
                Program.joined(program.stateNames(), "'%s'"),
                program.starts("%2$s"),
                program.parameters("'%s', %s"),
                program.function(),
                hasOutputs ? "\n    m.outputs = @outputs;" : "",
                program.rightSides(AsMatlab::column),
                program.size(),
                program.jacobian((row, column, value) ->
                    "matrix(%s, %s) = %s;".formatted(row + 1, column + 1, value)),
                hasOutputs
                    ? "function result = outputs(t, state, parameters)\n"
                        + program.outputs(AsMatlab::column)
                        + "\nend\n\n"
                    : "",
                program.isMap()
                    ? """
                    function orbit = solve(steps, start, parameters)
                        orbit = repmat(start(:)', steps + 1, 1);
                        for t = 1:steps
                            orbit(t + 1, :) = step(t - 1, orbit(t, :), parameters);
                        end
                    end
                    """
                    : """
                    %% For a stiff model, use ode15s and add 'Jacobian', @(t, state) jacobian(t, state, parameters).
                    function orbit = solve(times, start, parameters)
                        options = odeset('RelTol', 1e-10, 'AbsTol', %s);
                        [~, orbit] = ode45(@(t, state) rates(t, state, parameters), times, start, options);
                    end
                    """
                        .formatted(program.absoluteTolerance()));
    return text
        + (text.contains("choose(")
            ? """

            function result = choose(test, a, b)
                if test, result = a; else, result = b; end
            end
            """
            : "");
  }

  private static List<String> column(List<String> values) {
    var lines = new ArrayList<>(List.of("result = zeros(" + values.size() + ", 1);"));
    for (String value : values) {
      lines.add("result(%s) = %s;".formatted(lines.size(), value));
    }
    return lines;
  }
}
