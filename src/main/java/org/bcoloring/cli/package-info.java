/** The command line: a class for each command, and what they share. docs/command-line.md is its manual. */
package org.bcoloring.cli;
