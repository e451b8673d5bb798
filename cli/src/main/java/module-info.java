import org.jspecify.annotations.NullMarked;

/** The ellcert command. It has no API but its command line. */
@NullMarked
module org.ellcert.cli {
    requires info.picocli;
    requires java.xml;
    requires org.ellcert.engine;
    requires org.ellcert.properties;

    opens org.ellcert.cli to
            info.picocli;
}
