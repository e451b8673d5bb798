package org.ellcert.cli.explain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.Subsystem;
import org.ellcert.verify.shared.write.SubsystemProof;

/** The conflicts of a model as a model file of their own, and the proof that goes with it. */
final class SubsystemFile {
    private final InfeasibleSubsystem first;
    private final Model subsystem;
    private final Path file;
    private boolean written;

    SubsystemFile(Model model, List<InfeasibleSubsystem> conflicts, Path file) {
        Set<String> integers = conflicts.stream()
                .flatMap(conflict -> conflict.integers().stream())
                .collect(Collectors.toSet());
        List<Inequality> sides = conflicts.stream()
                .flatMap(conflict -> Stream.concat(conflict.members().stream(), conflict.background().stream()))
                .toList();
        first = conflicts.get(0);
        subsystem = Subsystem.of(model, sides, integers::contains).model();
        this.file = file;
    }

    /** Writes the file, and returns the warnings about it. */
    List<String> write() throws IOException {
        List<String> warnings = ModelFiles.write(subsystem, file);
        written = true;
        return warnings;
    }

    /** Writes the proof of the first conflict. It fits the whole model, and the file too if that could be written. */
    void writeProof(Path certificate) throws IOException {
        if (!written) {
            first.writeCertificate(certificate);
        } else if (first.proof().isPresent()) {
            new SubsystemProof(subsystem, file)
                    .write((FarkasCertificate) first.proof().get().certificate(), certificate);
        } else {
            new SubsystemProof(subsystem, file).write(first.integerProof().orElseThrow(), certificate);
        }
    }
}
