import org.jspecify.annotations.NullMarked;

/** A kit for testing any solver: systems with a proved verdict, and a contract that shrinks wrong answers. */
@NullMarked
module org.ellcert.properties {
    requires transitive net.jqwik.api;
    requires transitive org.ellcert.engine;

    exports org.ellcert.properties;
}
