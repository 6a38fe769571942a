package org.pitstop;

import org.pitstop.cli.Cli;
import org.pitstop.cli.WideArguments;
import org.pitstop.ui.PitstopApplication;

/** Runs a command, or else opens the window. It must not extend Application, or Java would want JavaFX as modules. */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        String[] args = WideArguments.of(given);
        System.setProperty("java.awt.headless", "true");

        System.exit(Cli.wantsWindow(args) ? PitstopApplication.open(args) : Cli.run(args));
    }
}
