package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OwnLibrariesTest {
    @Test
    void ellcertWorks() throws IOException {
        RoundTrip.main(new String[0]);
        Program.main(new String[0]);
    }

    @Test
    void jacksonIsTheVersionThatWasAskedFor() {
        assertEquals(new ObjectMapper().version().toString(), new JsonFactory().version().toString());
    }
}
