package io.answerwatcher.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads each line as UTF-8 if it is, else as Windows-1252. A stream can't be checked ahead, and files mix the two. */
final class Utf8OrWindows1252 extends Reader {
    private static final int BUFFER_SIZE = 64 * 1024;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private final InputStream source;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer line = CharBuffer.allocate(BUFFER_SIZE).flip();

    Utf8OrWindows1252(InputStream source) {
        this.source = source;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!line.hasRemaining() && length > 0) {
            int size = bufferLine();
            if (size == 0) {
                return -1;
            }
            decode(size);
        }
        int count = Math.min(length, line.remaining());
        line.get(buffer, offset, count);
        return count;
    }

    /** Returns the size of the next line, or of as much of it as the buffer holds. */
    private int bufferLine() throws IOException {
        int size = 0;
        while (size < bytes.remaining() || (size < BUFFER_SIZE && fill())) {
            if (bytes.get(bytes.position() + size++) == '\n') {
                break;
            }
        }
        return size;
    }

    private boolean fill() throws IOException {
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        return count > 0;
    }

    private void decode(int size) {
        ByteBuffer piece = bytes.slice(bytes.position(), size);
        // A full buffer may end inside a character, whose bytes then wait for the rest.
        boolean whole = size < BUFFER_SIZE;
        if (utf8.reset().decode(piece, line.clear(), whole).isError()) {
            decodeMixed(piece, whole);
        }
        line.flip();
        bytes.position(bytes.position() + piece.position());
    }

    /** Windows-1252 can pass for UTF-8 in places, as É” does, so the bytes that fail count as strays only when few. */
    private void decodeMixed(ByteBuffer piece, boolean whole) {
        piece.rewind();
        line.clear();
        int strays = 0;
        while (utf8.reset().decode(piece, line, whole).isError()) {
            line.put(WINDOWS_1252.decode(ByteBuffer.wrap(new byte[] {piece.get()})));
            strays++;
        }
        long beyondAscii = line.duplicate().flip().chars().filter(c -> c > 0x7F).count();
        if (2L * strays >= beyondAscii) {
            line.clear().put(WINDOWS_1252.decode(piece.rewind()));
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
