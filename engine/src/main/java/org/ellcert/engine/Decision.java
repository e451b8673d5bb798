package org.ellcert.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.lp.certify.LiteralSides;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;

/** Whether a model is feasible, with a solution or a proof that there is none. */
public final class Decision implements Result {
    private final Asked asked;
    private final IntegerFindings found;

    Decision(Asked asked, IntegerFindings found) {
        this.asked = asked;
        this.found = found;
    }

    @Override
    public Status status() {
        return Statuses.of(found.facts().feasibility().filter(verdict -> reason().isEmpty()));
    }

    /** Returns a solution, if the model is feasible. */
    public Optional<PointCertificate> point() {
        return found.point();
    }

    /** Returns the number of branch-and-bound nodes. */
    public long nodes() {
        return found.nodes();
    }

    /** Returns which stage settled the question, if one did. */
    public Optional<DecidedBy> decidedBy() {
        return reason().isPresent() ? Optional.empty() : Optional.of(found.decidedBy());
    }

    /** Returns the counts and times of this question alone. */
    public Statistics statistics() {
        return found.statistics();
    }

    @Override
    public Model model() {
        return asked.model();
    }

    @Override
    public List<String> leftOut() {
        return asked.leftOut();
    }

    @Override
    public Optional<String> reason() {
        return found.reason();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(model().origin().warnings());
        point().flatMap(point -> LiteralSides.warning(model(), point)).ifPresent(warnings::add);
        return asked.warned(warnings, point().isPresent());
    }

    @Override
    public void writeCertificate(Path file) throws IOException {
        Asked.write(found.facts(), file);
    }

    @Override
    public String toString() {
        return status() + Caveats.of(point().isEmpty(), leftOut());
    }
}
