package org.bcoloring.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time limit in seconds, which may have a fraction. */
final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String value) {
        double seconds = value.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(value) : -1;
        if (seconds < 0) {
            throw new TypeConversionException("expected a number of seconds but was '" + value + "'");
        }
        // The cap of 31 years keeps a deadline in nanoseconds from overflowing.
        return Duration.ofNanos((long) (Math.min(seconds, 1e9) * 1e9));
    }
}
