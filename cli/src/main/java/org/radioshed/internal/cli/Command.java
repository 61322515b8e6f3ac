package org.radioshed.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand. */
interface Command {
  CommandSpec spec();

  void run(ParseResult parsed);
}
