package org.ellcert.verify.internal.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ellcert.verify.io.InputException;

/**
 * The formats that are not read, with what shows each at the top of a file, and how to convert it. The first that fits
 * counts.
 */
public enum ForeignFormat {
    NL("in AMPL's .nl format", "nl", "\\A[gb][0-9]+( +[-+.0-9e]+){2,}+[ \\t]*(#.*)?$", scip("nl")),
    WBO(
            "in the WBO format of weighted pseudo-Boolean problems",
            "wbo",
            "^\\* *#variable=.*#soft=|^soft: *[0-9]* *;",
            "give each soft constraint a binary variable that switches it off, and write the model as LP or MPS"),
    OPB(
            "in the OPB format of pseudo-Boolean problems",
            "opb",
            "^\\* *#variable= *[0-9]|^[-+]?[0-9]+ +~?x[0-9]+ [^:,;\\n]*= *[-+]?[0-9]+ *;",
            scip("opb")),
    SBML("an SBML model", "sbml", "<sbml[\\s>]", cobra("read_sbml_model('MODEL.xml')")),
    OSIL("in the OSiL format", "osil", "<osil[\\s>]", scip("osil")),
    MATH_OPT_FORMAT(
            "in MathOptFormat",
            "mof.json mof",
            "\\A\\s*\\{[\\s\\S]*(MathOptFormat|\"ScalarAffineFunction\"|\"version\"\\s*:\\s*\\{\\s*\"m(aj|in)or\")",
            "convert it in Julia with 'using JuMP; write_to_file(read_from_file(\"MODEL.mof.json\"), \"MODEL.lp\")'"),
    COBRA_JSON(
            "a COBRA model in JSON",
            "",
            "\\A\\s*\\{[\\s\\S]*\"(metabolites|reactions)\"\\s*:",
            cobra("load_json_model('MODEL.json')")),
    CERTIFICATE(
            "a certificate or a trace",
            "",
            "\\A\\s*\\{[\\s\\S]*\"ellcert-(certificate|trace)/",
            "give the model's file in its place"),
    VIPR("a proof in the VIPR format", "vipr", "^VER +1\\.[0-9]+$", "check it with 'ellcert verify'"),
    CBF(
            "in the Conic Benchmark Format (CBF)",
            "cbf",
            "^VER\\n[0-9]$",
            "if it is linear, convert it in Julia with"
                    + " 'using JuMP; write_to_file(read_from_file(\"MODEL.cbf\"), \"MODEL.lp\")'"),
    CIP("in SCIP's CIP format", "cip", "\\ASTATISTICS\\n +Problem name", scip("cip")),
    CNF(
            "a formula in the DIMACS CNF format",
            "cnf",
            "^p +cnf +[0-9]+ +[0-9]+",
            "convert it with " + scipCommand("cnf")),
    MINIMUM_COST_FLOW("a flow problem in the DIMACS format", "", "^p +min +[0-9]+ +[0-9]+$", glpsol("--mincost MODEL")),
    MAXIMUM_FLOW("a flow problem in the DIMACS format", "", "^p +max +[0-9]+ +[0-9]+$", glpsol("--maxflow MODEL")),
    GLPK("in GLPK's own format", "glp", "^p +(lp|mip) +(min|max) +[0-9]", glpsol("--glp MODEL")),
    DIMACS("in a DIMACS format", "wcnf dimacs", "^p +(wcnf|edge|col|sp|asn) +[0-9]+ +[0-9]+", Advice.EXPORT),
    ZIMPL("a ZIMPL model", "zpl", "^\\s*subto +\\w+ *:", scip("zpl")),
    FLAT_ZINC(
            "in the FlatZinc format",
            "fzn",
            "^constraint +(int|float|bool)_\\w+\\(|^var [^:;\\n]+: *\\w+ *:: *(output_var|var_is_introduced)|\\A% SCIP STATISTICS",
            scip("fzn")),
    MINI_ZINC(
            "a MiniZinc model",
            "mzn",
            "^var +(int|float|bool|\\S+\\.\\.\\S+) *: *\\w+.*;|^solve +(satisfy|m(in|ax)imize).*;",
            "have MiniZinc write it as MPS, with the option '--writeModel MODEL.mps' of its MIP solvers"),
    GAMS(
            "a GAMS model",
            "gms",
            "(?i)^\\$(title|ontext|offlisting)\\b|^\\s*[\\w(),]+ *\\.\\.\\s.*=[elg]=",
            "have GAMS write it as MPS, with its solver Convert"),
    MATH_PROG(
            "a MathProg or AMPL model",
            "mod ampl gmpl mathprog",
            "^\\s*(var|param|set) +[A-Za-z_]\\w* *(;|\\{|:=|,? *([<>]=|integer\\b|binary\\b).*;)",
            glpsol("--math MODEL.mod") + ", adding '--data MODEL.dat' if there is one, or with AMPL's 'write mMODEL;'"),
    LP_SOLVE(
            "lp_solve's own LP format",
            "",
            "(?i)\\A\\s*(/[*/]|(max|min)(imi[sz]e)?\\s*:[^;]*;)",
            "convert it with 'lp_solve -S1 -parse_only MODEL.lp -wfmps MODEL.mps', but note that lp_solve rounds every"
                    + " number to 10 or 11 digits, which can change the verdict"),
    WORKBOOK("a workbook", "xls", "", "save the sheet as CSV"),
    TAR("a tar archive", "tar tgz", "", "unpack it"),
    XML("XML", "", "\\A\\s*<(\\?xml|!--|!DOCTYPE|[A-Za-z][^<>]*>)", Advice.EXPORT),
    JSON("JSON", "", "\\A\\s*(\\{\\s*\"|\\[\\s*[\\[{])", Advice.EXPORT);

    /** An enum's constants cannot use its own static fields. */
    private static final class Advice {
        static final String EXPORT = "have the program that made it write the model as MPS or CPLEX LP";
    }

    private final String what;
    private final String extensions;
    private final String signature;
    private final String advice;

    ForeignFormat(String what, String extensions, String signature, String advice) {
        this.what = what;
        this.extensions = extensions;
        this.signature = signature;
        this.advice = advice;
    }

    /** SCIP writes a file even if it has to leave constraints out. */
    private static String scip(String extension) {
        return "if it is linear, convert it with " + scipCommand(extension)
                + ", and heed any warning that SCIP cannot print a constraint";
    }

    private static String scipCommand(String extension) {
        return "'scip -c \"read MODEL." + extension + " write problem MODEL.mps quit\"'";
    }

    /** GLPK's MPS files lose a maximum and the constant. Its LP files keep both. */
    private static String glpsol(String input) {
        return "convert it with 'glpsol --check " + input + " --wlp MODEL.lp'";
    }

    private static String cobra(String call) {
        return "convert it with COBRApy: python -c \"import cobra; open('MODEL.lp', 'w').write(cobra.io." + call
                + ".solver.to_lp())\"";
    }

    /** Returns the format that the top of a file shows, or else the one that its extension stands for. */
    public static Optional<ForeignFormat> of(String top, String name) {
        Optional<ForeignFormat> named = ofFileName(name);
        Optional<ForeignFormat> shown =
                Arrays.stream(values()).filter(format -> format.shows(top)).findFirst();
        // The modelling languages look much alike, and the signatures from theirs on are the least sure.
        return shown.filter(format -> format.compareTo(ZIMPL) < 0)
                .or(() -> named)
                .or(() -> shown);
    }

    private static Optional<ForeignFormat> ofFileName(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return Arrays.stream(values())
                .filter(format -> Arrays.stream(format.extensions.split(" ", -1))
                        .anyMatch(extension -> !extension.isEmpty() && plain.endsWith("." + extension)))
                .findFirst();
    }

    boolean shows(String top) {
        return !signature.isEmpty()
                && Pattern.compile(signature, Pattern.MULTILINE).matcher(top).find();
    }

    /** Returns the error that names this format. */
    public InputException refusal(String source, int line) {
        return new InputException(
                source, line, "this is " + what + ", but a model must be MPS, CPLEX LP or CSV; " + advice);
    }
}
