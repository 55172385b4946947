package org.texelscope.cli;

import org.texelscope.support.Release;
import picocli.CommandLine.IVersionProvider;

/** {@code --version}. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"Texelscope " + Release.version()};
    }
}
