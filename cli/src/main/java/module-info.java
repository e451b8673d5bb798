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
    opens org.ellcert.cli.audit to
            info.picocli;
    opens org.ellcert.cli.batch to
            info.picocli;
    opens org.ellcert.cli.bounds to
            info.picocli;
    opens org.ellcert.cli.command to
            info.picocli;
    opens org.ellcert.cli.experiment to
            info.picocli;
    opens org.ellcert.cli.explain to
            info.picocli;
    opens org.ellcert.cli.fuzz to
            info.picocli;
    opens org.ellcert.cli.generate to
            info.picocli;
    opens org.ellcert.cli.optimize to
            info.picocli;
    opens org.ellcert.cli.reduce to
            info.picocli;
    opens org.ellcert.cli.repair to
            info.picocli;
    opens org.ellcert.cli.solve to
            info.picocli;
    opens org.ellcert.cli.solver to
            info.picocli;
    opens org.ellcert.cli.verify to
            info.picocli;
}
