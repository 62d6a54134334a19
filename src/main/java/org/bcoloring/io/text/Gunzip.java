package org.bcoloring.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks all members of a gzip file. The JDK alone takes a damaged header of a later member for the end. */
final class Gunzip extends GZIPInputStream {
    private static final int TRAILER = 8;

    private final Packed packed;
    /** How many packed bytes had been read when the inflater was last fed. */
    private long fed;

    /** The packed bytes, counted. */
    private static final class Packed extends InputStream {
        private final InputStream in;
        private long count;
        /** The count at the last byte that is no padding. */
        private long content;

        Packed(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            int end = read;
            while (end > 0 && "\0\n\r ".indexOf(into[offset + end - 1]) >= 0) {
                end--;
            }
            content = end > 0 ? count + end : content;
            count += Math.max(read, 0);
            return read;
        }

        /** A further member is looked for only if this is positive, and a pipe cannot tell. */
        @Override
        public int available() {
            return 1;
        }
    }

    Gunzip(InputStream in, int block) throws IOException {
        this(new Packed(in), block);
    }

    private Gunzip(Packed packed, int block) throws IOException {
        super(packed, block);
        this.packed = packed;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        fed = packed.count;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        if (read < 0 && packed.content > fed - inf.getRemaining() + TRAILER) {
            throw new ZipException("bytes follow the last whole member");
        }
        return read;
    }
}
