package org.texelscope.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.texelscope.lesson.read.Bundles;
import org.texelscope.problem.BadInputException;
import org.texelscope.support.Home;
import org.texelscope.ui.Workbench;
import picocli.CommandLine;

/** The program's entry point. Exit status: 0 fine, 1 bad input, 2 bad usage. */
public final class Main {
    static final int BAD_INPUT = 1;

    private Main() {}

    public static void main(String[] args) {
        // Java2D only paints into memory here. Left to find a display, it would fight JavaFX for it on macOS.
        System.setProperty("java.awt.headless", "true");
        // Reading the command line takes a fifth of a second, which the usual start can do without.
        if (args.length == 0) {
            System.exit(openCourse());
        }
        System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    }

    private static int openCourse() {
        try {
            Workbench.open(Home.lessons(), 0);
            return 0;
        } catch (BadInputException e) {
            utf8(FileDescriptor.err).println(e.getMessage());
            return BAD_INPUT;
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands =
                new CommandLine(new OpenCommand()).setOut(out).setErr(err).setExpandAtFiles(false);
        commands.setExecutionExceptionHandler((exception, command, parsed) -> {
            err.println(
                    exception instanceof BadInputException
                            ? Bundles.renamed(String.valueOf(exception.getMessage()))
                            : "Texelscope has a fault, and could not finish: " + exception
                                    + ". Please report it with the file that you used.");
            return BAD_INPUT;
        });
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("Texelscope ran out of memory. Use a smaller size, or give it more, as with JAVA_OPTS=-Xmx4g.");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
