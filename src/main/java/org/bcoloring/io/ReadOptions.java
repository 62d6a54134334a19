package org.bcoloring.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What is known about a graph file; the rest is found from the file. Immutable: each method returns new options. */
public final class ReadOptions {
    private final Optional<Format> format;
    private final List<String> columns;
    private final Optional<Boolean> header;
    private final Optional<Charset> encoding;
    private final Consumer<String> notes;

    /** Nothing is known, and notes go to the {@link System.Logger} named {@code org.bcoloring.io}. */
    public ReadOptions() {
        this(Optional.empty(), List.of(), Optional.empty(), Optional.empty(),
                note -> System.getLogger("org.bcoloring.io").log(System.Logger.Level.INFO, note));
    }

    private ReadOptions(Optional<Format> format, List<String> columns, Optional<Boolean> header,
            Optional<Charset> encoding, Consumer<String> notes) {
        this.format = format;
        this.columns = columns;
        this.header = header;
        this.encoding = encoding;
        this.notes = notes;
    }

    /**
     * Sets the format, as {@code --format} does.
     *
     * @param format the format, whatever the file's name and content suggest
     * @return the new options
     */
    public ReadOptions withFormat(Format format) {
        return new ReadOptions(Optional.of(format), columns, header, encoding, notes);
    }

    /**
     * Reads the file as a table of edges with these endpoint columns, as {@code --columns} does.
     *
     * @param first a column, by name or by number from 1
     * @param second the other one
     * @return the new options
     */
    public ReadOptions withColumns(String first, String second) {
        return new ReadOptions(format, List.of(first, second), header, encoding, notes);
    }

    /**
     * Says whether the first row of a table is a header, as {@code --header} and {@code --no-header} do.
     *
     * @param header whether it is
     * @return the new options
     */
    public ReadOptions withHeader(boolean header) {
        return new ReadOptions(format, columns, Optional.of(header), encoding, notes);
    }

    /**
     * Sets the encoding, as {@code --encoding} does.
     *
     * @param encoding that of text without a byte-order mark
     * @return the new options
     */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(format, columns, header, Optional.of(encoding), notes);
    }

    /**
     * Sets who hears the remarks on a file, such as which columns were used or that loops were dropped.
     *
     * @param notes called in the reading thread with each remark, which starts with the file's name
     * @return the new options
     */
    public ReadOptions withNotes(Consumer<String> notes) {
        return new ReadOptions(format, columns, header, encoding, notes);
    }

    Optional<Format> format() {
        return format;
    }

    List<String> columns() {
        return columns;
    }

    Optional<Boolean> header() {
        return header;
    }

    Optional<Charset> encoding() {
        return encoding;
    }

    Consumer<String> notes() {
        return notes;
    }
}
