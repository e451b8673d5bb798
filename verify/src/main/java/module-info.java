import org.jspecify.annotations.NullMarked;

/** The trusted part of ellcert: exact numbers, models, files, certificates and their checker. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.ellcert.verify {
    // The jars that are shipped use a copy of Jackson in org.ellcert.verify.shared.text instead.
    requires static com.fasterxml.jackson.core;
    requires transitive org.apfloat;
    requires transitive org.jspecify;

    exports org.ellcert.verify;
    exports org.ellcert.verify.audit;
    exports org.ellcert.verify.io;
    exports org.ellcert.verify.model;

    // What the other modules of ellcert need beyond the API. It may change in any release.
    exports org.ellcert.verify.shared to
            org.ellcert.properties,
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.shared.check to
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.shared.model to
            org.ellcert.properties,
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.shared.proof to
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.shared.text to
            org.ellcert.engine,
            org.ellcert.cli;
    exports org.ellcert.verify.shared.trace to
            org.ellcert.cli;
    exports org.ellcert.verify.shared.write to
            org.ellcert.engine,
            org.ellcert.properties,
            org.ellcert.cli;
}
