package org.ellcert.cli.terminal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.model.Rational;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** How option values are read: a constant by its hyphenated name in any case, and a duration as seconds. */
public final class Converters {
    /** Longer times are cut to this, about thirty years, which still fits into a long as nanoseconds. */
    private static final double MOST_SECONDS = 1e9;

    private Converters() {}

    public static void register(CommandLine parser) {
        parser.registerConverter(Duration.class, Converters::seconds);
        parser.registerConverter(Rational.class, Converters::nonnegative);
        for (CommandLine command : parser.getSubcommands().values()) {
            for (ArgSpec argument : command.getCommandSpec().args()) {
                for (Class<?> type : argument.auxiliaryTypes()) {
                    if (type.isEnum()) {
                        registerConstants(command, type);
                    }
                }
            }
        }
    }

    private static <T> void registerConstants(CommandLine command, Class<T> type) {
        command.registerConverter(type, new Constant<>(type));
    }

    private record Constant<T>(Class<T> type) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            List<String> spellings = new ArrayList<>();
            for (T constant : type.getEnumConstants()) {
                String spelling = JsonLine.spelling((Enum<?>) constant);
                if (spelling.equalsIgnoreCase(text.replace('_', '-'))) {
                    return constant;
                }
                spellings.add(spelling);
            }
            throw new TypeConversionException("expected one of " + String.join(", ", spellings) + ", not " + text);
        }
    }

    private static Duration seconds(String text) {
        try {
            double seconds = new BigDecimal(text).doubleValue();
            if (seconds >= 0) {
                return Duration.ofNanos(Math.round(Math.min(seconds, MOST_SECONDS) * 1e9));
            }
        } catch (NumberFormatException e) {
            throw new TypeConversionException("expected a number of seconds, not " + text);
        }
        throw new TypeConversionException("a time cannot be negative");
    }

    private static Rational nonnegative(String text) {
        try {
            Rational value = Rational.parse(text);
            if (value.signum() >= 0) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new TypeConversionException(e.getMessage());
        }
        throw new TypeConversionException("expected a nonnegative number, not " + text);
    }
}
