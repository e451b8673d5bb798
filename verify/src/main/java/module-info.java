import org.jspecify.annotations.NullMarked;

/** The trusted part of ellcert: exact numbers, models, files, certificates and their checker. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.ellcert.verify {
    requires com.fasterxml.jackson.core;
    requires transitive org.apfloat;
    requires transitive org.jspecify;

    exports org.ellcert.verify;
    exports org.ellcert.verify.audit;
    exports org.ellcert.verify.io;
    exports org.ellcert.verify.internal.trace to
            org.ellcert.cli;
    exports org.ellcert.verify.model;
    exports org.ellcert.verify.internal.read to
            org.ellcert.engine;
    exports org.ellcert.verify.internal.rules to
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.internal.text to
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.internal.run to
            org.ellcert.engine,
            org.ellcert.cli;
}
