import org.jspecify.annotations.NullMarked;

/** The search. Nothing here is trusted: every verdict comes from {@code org.ellcert.verify}. */
@NullMarked
@SuppressWarnings("module") // The module named in qualified exports is built after this one.
module org.ellcert.engine {
    // The jars that are shipped use a copy of Jackson in org.ellcert.verify.shared.text instead.
    requires static com.fasterxml.jackson.core;
    requires ejml.core;
    requires java.xml;
    requires transitive org.ellcert.verify;

    exports org.ellcert.engine;
    exports org.ellcert.engine.shared to
            org.ellcert.properties,
            org.ellcert.cli;
    exports org.ellcert.engine.shared.experiment to
            org.ellcert.cli;
}
