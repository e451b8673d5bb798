import org.jspecify.annotations.NullMarked;

/** The ellcert command. It has no API but its command line. */
@NullMarked
module org.ellcert.cli {
    requires info.picocli;
    requires org.ellcert.engine;

    opens org.ellcert.cli to
            info.picocli;
}
