package org.ellcert.verify.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.internal.read.CertificateReader;
import org.ellcert.verify.internal.write.CertificateWriter;
import org.ellcert.verify.internal.write.RepairWriter;
import org.ellcert.verify.internal.write.ViprProofWriter;
import org.ellcert.verify.internal.write.ViprWriter;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.RepairProof;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.OutputFile;
import org.ellcert.verify.shared.text.Recording;

/** Reads and writes certificates as JSON, plain or gzip. Safe from any thread. */
public final class CertificateFiles {
    private CertificateFiles() {}

    /**
     * Reads a certificate, which proves nothing until the verifier has accepted it.
     *
     * @throws InputException with file, line and cause, if it is missing, truncated, malformed or beyond a limit
     */
    public static Certificate read(Path file) throws IOException {
        return onFeasibility(readAny(file), file.toString());
    }

    /** Reads a stream to its end, and leaves it open; {@code source} is its name in messages. */
    public static Certificate read(InputStream stream, String source) throws InputException {
        return onFeasibility(readAny(stream, source), source);
    }

    private static Certificate onFeasibility(CertificateFile file, String source) throws InputException {
        return file.onFeasibility()
                .orElseThrow(
                        () -> new InputException(
                                source,
                                0,
                                "this certificate is about the objective, integers, a repair, ranges or prices; read it with readAny"));
    }

    /**
     * Reads a certificate of any format, which may also be about the objective or about integers. The steps of a proof
     * about integers stay in the file until they are verified, so memory does not grow with their number.
     */
    public static CertificateFile readAny(Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return Files.isRegularFile(file)
                    ? new CertificateFile(CertificateReader.read(stream, file.toString(), () -> Input.open(file)))
                    : readAny(stream, file.toString());
        }
    }

    /** Likewise from a stream, which stays open. It cannot be read twice, so a proof about integers keeps a copy of its bytes. */
    public static CertificateFile readAny(InputStream stream, String source) throws InputException {
        requireNonNull(source, "source");
        Recording recording = new Recording(requireNonNull(stream, "stream"));
        return new CertificateFile(CertificateReader.read(recording, source, recording::replay));
    }

    /** Writes a file, which appears whole or not at all. A name that ends in {@code .gz} is compressed with gzip. */
    public static void write(Certificate certificate, Path file) throws IOException {
        requireNonNull(certificate, "certificate");
        OutputFile.write(file, stream -> write(certificate, stream));
    }

    /** Writes to a stream, and leaves it open. */
    public static void write(Certificate certificate, OutputStream stream) throws IOException {
        requireNonNull(certificate, "certificate");
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        CertificateWriter.write(certificate, out);
        out.flush();
    }

    /**
     * Writes a proof together with its model as VIPR 1.0, for viprchk and CakeML's verified checker. The file appears
     * whole or not at all.
     */
    public static void writeVipr(Verification.Accepted proof, Path file) throws IOException {
        requireNonNull(proof, "proof");
        OutputFile.writeText(file, out -> ViprWriter.write(proof.model(), proof.certificate(), out));
    }

    /** Writes a certificate about the objective, in format 2. The file appears whole or not at all. */
    public static void writeObjective(ObjectiveCertificate certificate, Path file) throws IOException {
        requireNonNull(certificate, "certificate");
        OutputFile.writeText(file, out -> CertificateWriter.write(certificate, out));
    }

    /**
     * Writes an accepted claim about the objective, with its model, as VIPR 1.0. That format has no constant and no ray: the
     * bounds are written less the constant, and for an unbounded objective only the feasible point is written.
     *
     * @throws IllegalArgumentException if the claim was rejected
     */
    public static void writeObjectiveVipr(ObjectiveVerification proof, Path file) throws IOException {
        requireAccepted(proof.isAccepted(), proof);
        OutputFile.writeText(file, out -> ViprWriter.write(proof.model(), proof.certificate(), out));
    }

    /**
     * Writes an accepted claim about a model with its integrality, in format 2. The file appears whole or not at all.
     *
     * @throws IllegalArgumentException if the claim was rejected, or is a bound without a solution
     */
    public static void writeInteger(IntegerVerification proof, Path file) throws IOException {
        Proof accepted = accepted(proof);
        OutputFile.writeText(file, out -> CertificateWriter.write(proof.model(), accepted, out));
    }

    /**
     * Writes the same with its model as complete VIPR 1.0, within the limits that {@link #writeObjectiveVipr} names.
     *
     * @throws IllegalArgumentException if the claim was rejected, or is a bound without a solution
     */
    public static void writeIntegerVipr(IntegerVerification proof, Path file) throws IOException {
        Proof accepted = accepted(proof);
        OutputFile.writeText(file, out -> ViprProofWriter.write(proof.model(), accepted, out));
    }

    /**
     * Writes an accepted repair, in format 2. The file appears whole or not at all.
     *
     * @throws IllegalArgumentException if it was rejected
     */
    public static void writeRepair(RepairVerification proof, Path file) throws IOException {
        requireAccepted(proof.isAccepted(), proof);
        OutputFile.writeText(file, out -> RepairWriter.write(proof.model(), (RepairProof) proof.certificate(), out));
    }

    private static Proof accepted(IntegerVerification proof) {
        requireAccepted(proof.isAccepted(), proof);
        if (proof.certificate().verdict() == IntegerVerdict.UNKNOWN) {
            throw new IllegalArgumentException("a bound without a solution cannot be written");
        }
        return (Proof) proof.certificate();
    }

    private static void requireAccepted(boolean accepted, Object verification) {
        if (!accepted) {
            throw new IllegalArgumentException("the certificate was " + verification);
        }
    }
}
