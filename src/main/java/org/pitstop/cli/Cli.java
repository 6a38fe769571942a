package org.pitstop.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pitstop.io.ErrorLog;
import org.pitstop.io.FileException;
import org.pitstop.io.UserFolders;
import org.pitstop.io.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The list of commands, and what they share: help, encoding, and errors that never show a stack trace. */
@Command(
        name = "pitstop",
        customSynopsis = {"pitstop [FILE]              open the window", "   or: pitstop COMMAND [ARGUMENTS]"},
        description =
                "Plans a maintenance break: the best trade-offs of cost against reliability, and who does each job.",
        footer = {"", "Exit status: 0 done, 1 no plan or no fit, 2 bad input or usage."})
public final class Cli {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CompareCommand.class,
            WhatIfCommand.class,
            ReportCommand.class,
            AdvanceCommand.class,
            ValidateCommand.class,
            ConvertCommand.class,
            FitCommand.class,
            HistoryCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Cli() {}

    /** Whether the arguments ask for the window: none, or one that looks like a file and not like a command. */
    public static boolean wantsWindow(String... args) {
        if (args.length != 1 || args[0].startsWith("-")) {
            return args.length == 0;
        }
        if (garbledArgument(args).isPresent()) {
            return false;
        }
        return args[0].contains(".")
                || (new File(args[0]).isFile() && named(args[0]).isEmpty());
    }

    /** Runs a command on the process's own streams, and returns its exit status. */
    public static int run(String... args) {
        // No flag has these types, and picocli would load them all to offer converters.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (args.length > 1 && args[0].equals("solve")) {
            SolveWarmUp.start();
        }
        return run(writer(FileDescriptor.out), writer(FileDescriptor.err), args);
    }

    public static int run(PrintWriter out, PrintWriter err, String... args) {
        Optional<String> garbled = garbledArgument(args);
        if (garbled.isPresent()) {
            err.println(garbled.get());
            err.flush();
            return Exit.BAD_INPUT;
        }
        CommandLine line = commandLine(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> misused(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
        line.getCommandSpec().version("Pitstop " + Version.current());
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("Pitstop ran out of memory. Give Java more, as in: java -Xmx4g -jar pitstop.jar");
            status = Exit.FAILED;
        }
        if (out.checkError()) {
            err.println("The results could not all be written to standard output.");
            status = Exit.BAD_INPUT;
        }
        err.flush();
        return status;
    }

    /** With just the command that is asked for, if any is: setting up all of them takes longer than a small solve. */
    private static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Cli());
        Optional<Class<?>> asked = args.length == 0 ? Optional.empty() : named(args[0]);
        for (Class<?> command : asked.<List<Class<?>>>map(List::of).orElse(COMMANDS)) {
            line.addSubcommand(command);
        }
        return line;
    }

    private static Optional<Class<?>> named(String name) {
        return COMMANDS.stream()
                .filter(command -> Objects.requireNonNull(command.getAnnotation(Command.class))
                        .name()
                        .equals(name))
                .findFirst();
    }

    /** Java decodes arguments by the locale, and puts U+FFFD for each byte that it cannot read. */
    private static Optional<String> garbledArgument(String... args) {
        return Arrays.stream(args)
                .filter(argument -> argument.indexOf('\uFFFD') >= 0)
                .findFirst()
                .map(argument -> "The name " + argument.replace('\uFFFD', '?')
                        + " has characters that the locale's encoding ("
                        + System.getProperty("sun.jnu.encoding") + ") cannot read. Use a locale that can, as in:"
                        + " LC_ALL=C.UTF-8 pitstop ..., or rename the file.");
    }

    private static int misused(ParameterException e, PrintWriter err) {
        err.println(e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int failed(Exception e, PrintWriter err) {
        if (e instanceof PlanPicker.NoPlanException) {
            err.println(e.getMessage());
            return Exit.NO_RESULT;
        }
        if (e instanceof FileException) {
            err.println(e.getMessage());
            return Exit.BAD_INPUT;
        }
        err.println("Pitstop met an unexpected error. "
                + new ErrorLog(UserFolders.ofPlatform().logs())
                        .record(e)
                        .map(log -> "The details are in " + log)
                        .orElse(e.toString()));
        return Exit.FAILED;
    }

    /** UTF-8 whatever the locale, except on a terminal that is known to show something else. */
    @SuppressWarnings("SystemConsoleNull") // It is null on Java 17 when output is redirected.
    private static PrintWriter writer(FileDescriptor stream) {
        Console console = System.console();
        boolean legacy = console != null
                && Runtime.version().feature() < 22
                && !console.charset().equals(StandardCharsets.US_ASCII);
        Charset charset = console != null && legacy ? console.charset() : StandardCharsets.UTF_8;
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), 1 << 16),
                stream.equals(FileDescriptor.err));
    }
}
