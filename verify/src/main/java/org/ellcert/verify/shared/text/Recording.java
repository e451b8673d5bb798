package org.ellcert.verify.shared.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A stream that keeps what has been read from it, to be read again. */
public final class Recording extends InputStream {
    private final InputStream source;
    private final List<byte[]> chunks = new ArrayList<>();

    public Recording(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read = source.read(target, offset, length);
        if (read > 0) {
            chunks.add(Arrays.copyOfRange(target, offset, offset + read));
        }
        return read;
    }

    public InputStream replay() {
        return new SequenceInputStream(Collections.enumeration(
                chunks.stream().map(ByteArrayInputStream::new).toList()));
    }
}
