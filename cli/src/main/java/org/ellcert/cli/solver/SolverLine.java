package org.ellcert.cli.solver;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;

/**
 * The command line of a solver, as words. No shell reads it: quotes and backslashes only group characters into words.
 *
 * @param given as the user typed it
 */
public record SolverLine(String given, List<String> words) {
    static final String HELP =
            "glpsol, clp, cbc, highs, scip or esolver; or any command with {model} for a free MPS file and {solution} for the file that it writes. No shell reads it.";

    private static final String MODEL = "{model}";
    private static final String SOLUTION = "{solution}";

    /** The arguments of the solvers that can be named alone. */
    private static final Map<String, String> READY = Map.of(
            // With presolve, GLPK gives no status for a linear program that has no optimum.
            "glpsol", "--freemps {model} --nopresol -w {solution}",
            "clp", "{model} -solve -printingOptions all -solution {solution}",
            "cbc", "{model} -solve -solution {solution}",
            "highs", "--model_file {model} --solution_file {solution}",
            "scip", "-q -c 'read \"{model}\"' -c optimize -c 'write solution \"{solution}\"' -c quit",
            "esolver", "-O {solution} {model}");

    private static final Set<String> WITHOUT_INTEGERS = Set.of("clp", "esolver", "soplex");
    private static final Set<String> SHELL_OPERATORS = Set.of("|", "||", "&", "&&", ";", "<", ">", ">>", "2>", "2>&1");

    public static SolverLine parse(String given) throws Failure {
        List<String> words = split(given);
        if (words.size() == 1 && READY.containsKey(program(words))) {
            words.addAll(split(requireNonNull(READY.get(program(words)))));
        }
        for (String placeholder : List.of(MODEL, SOLUTION)) {
            if (words.stream().noneMatch(word -> word.contains(placeholder))) {
                throw Failure.usage("--solver must contain " + MODEL + " and " + SOLUTION + ", or be one of "
                        + String.join(", ", new TreeSet<>(READY.keySet())));
            }
        }
        // The solver runs in another folder, from where a relative path would lead nowhere.
        words.replaceAll(SolverLine::anchored);
        return new SolverLine(given, List.copyOf(words));
    }

    private static List<String> split(String line) throws Failure {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int k = 0; k < line.length(); k++) {
            char next = line.charAt(k);
            if (quote == 0 && Character.isWhitespace(next)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (next == quote || (quote == 0 && (next == '"' || next == '\''))) {
                quote = next == quote ? 0 : next;
            } else if (next == '\\'
                    && quote != '\''
                    && k + 1 < line.length()
                    && " \"'\\".indexOf(line.charAt(k + 1)) >= 0) {
                word.append(line.charAt(++k));
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw Failure.usage("--solver has a " + quote + " that is never closed");
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }

    /** Makes a word absolute if it, or the value in {@code --option=value}, looks like a path and names a file. */
    private static String anchored(String word) {
        int start = word.startsWith("-") ? word.indexOf('=') + 1 : 0;
        File file = new File(word.substring(start));
        boolean likeAPath = file.getParent() != null || file.getName().contains(".");
        return likeAPath && file.isFile() ? word.substring(0, start) + file.getAbsolutePath() : word;
    }

    /** Returns the name of the program, without a version or the extension that Windows gives it. */
    private static String program(List<String> words) {
        return new File(words.get(0))
                .getName()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(-?[0-9][0-9.]*)?(\\.(exe|bat|cmd|sh))?$", "");
    }

    public boolean knowsIntegers() {
        return !WITHOUT_INTEGERS.contains(program(words));
    }

    public List<String> warnings() {
        return words.stream()
                .filter(SHELL_OPERATORS::contains)
                .limit(1)
                .map(word -> "no shell reads --solver, so " + word
                        + " is passed on as an argument; wrap the command in sh -c or a script if you need one")
                .toList();
    }

    /** Returns the words for one run. Placeholders inside the two paths are not replaced. */
    public List<String> with(Path model, Path solution) {
        Pattern placeholders = Pattern.compile(Pattern.quote(MODEL) + "|" + Pattern.quote(SOLUTION));
        return words.stream()
                .map(word -> placeholders
                        .matcher(word)
                        .replaceAll(found ->
                                Matcher.quoteReplacement((found.group().equals(MODEL) ? model : solution).toString())))
                .toList();
    }

    /** Returns words as a line that a POSIX shell splits into the same words. */
    public static String forShell(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Returns a warning if the model has integers and the solver is known to ignore them. */
    public List<String> warningsAbout(Model model) {
        return knowsIntegers() || !Relaxations.hasIntegers(model)
                ? List.of()
                : List.of(
                        given()
                                + " solves only the LP relaxation, but the model has integer variables, so a fractional answer will count as a fault");
    }
}
