package org.ellcert.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;

/** Every method with every start and option that it allows. */
public final class Variants {
    private Variants() {}

    public static List<Options> all() {
        List<Options> all = new ArrayList<>(List.of(Options.defaults().withMethod(Method.NEWTON)));
        for (Start start : Start.values()) {
            Options sea = Options.defaults().withMethod(Method.SEA).withStart(start);
            all.addAll(List.of(sea, sea.withLowerBound(LowerBound.BURRELL_TODD)));
            if (start != Start.TWO_PHASE) {
                Options oea = sea.withMethod(Method.OEA);
                all.addAll(List.of(sea.withDecreaseSteps(false), oea, oea.withAcceleration(false)));
            }
        }
        return all;
    }

    /** Reads the rows and bounds of an LP file. */
    public static Model lp(String body) throws IOException {
        byte[] text = ("min\n obj: 0 x\nst\n" + body + "\nend\n").getBytes(StandardCharsets.UTF_8);
        return ModelFiles.read(new ByteArrayInputStream(text), "test.lp", ModelFormat.LP, NumberReading.DECIMAL);
    }
}
