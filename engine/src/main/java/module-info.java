import org.jspecify.annotations.NullMarked;

/** The search. Nothing here is trusted: every verdict comes from {@code org.ellcert.verify}. */
@NullMarked
module org.ellcert.engine {
    requires transitive org.ellcert.verify;

    exports org.ellcert.engine;
}
