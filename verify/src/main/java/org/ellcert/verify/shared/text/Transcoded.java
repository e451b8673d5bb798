package org.ellcert.verify.shared.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text in another encoding, as UTF-8. */
final class Transcoded extends InputStream {
    private static final int CHUNK = 1 << 13;

    private final Reader source;
    private final Charset charset;
    private final char[] characters = new char[CHUNK + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Transcoded(InputStream source, Charset charset) {
        this.source = new InputStreamReader(source, charset.newDecoder());
        this.charset = charset;
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (pending.hasRemaining()) {
            return true;
        }
        try {
            int count = source.read(characters, 0, CHUNK);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                characters[count++] = (char) source.read();
            }
            pending = ByteBuffer.wrap(new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (CharacterCodingException e) {
            throw new IOException("the file starts as " + charset + " text, but is truncated or damaged", e);
        }
    }
}
