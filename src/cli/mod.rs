//! The command line: a module for each command, and the pieces that commands share.

mod answer;
mod batch;
mod bound;
mod check;
mod console;
mod destination;
mod doctor;
mod error;
mod explain;
mod fill;
mod init;
mod input;
mod library;
mod manual;
mod options;
mod output;
mod prove;
mod report;
mod roots;
mod saved;
mod shard;
mod signs;
mod smt;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use self::error::{Error, Status};

const AFTER_HELP: &str = "\
Examples:
  posicert prove -e 'p: 5*x^2 - 4*x + 1 > 0 on [-1, 1]' -o p.v --check
  posicert help prove

Exit status (the first that applies):
  2  bad usage or input, or a file that cannot be read or written
  4  the prover is missing or rejected the proof, or a certificate was rejected
  1  a goal is false
  3  a goal is unknown
  0  all done

Environment:
  POSICERT_COQ, POSICERT_LEAN, POSICERT_HOL  a prover's command, where PATH does not have it
  POSICERT_TIMEOUT                           the seconds that a tactic or `fill` gives a goal
  NO_COLOR                                   turns colour off";

/// Decides inequalities over the reals and the integers, and proves them in Coq, Lean and HOL Light
#[derive(Parser)]
#[command(name = "posicert", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Prove(prove::ProveArgs),
    Verify(saved::VerifyArgs),
    Export(saved::ExportArgs),
    Check(check::CheckArgs),
    Doctor(doctor::DoctorArgs),
    Fill(fill::FillArgs),
    Lib(library::LibArgs),
    Init(init::InitArgs),
    Smt(smt::SmtArgs),
    Bound(bound::BoundArgs),
    Explain(explain::ExplainArgs),
    Roots(roots::RootsArgs),
    Signs(signs::SignsArgs),
    Answer(answer::AnswerArgs),
    Completions(manual::CompletionsArgs),
    Man(manual::ManArgs),
}

impl Command {
    fn run(self) -> Result<Status, Error> {
        match self {
            Command::Prove(args) => prove::run(args),
            Command::Verify(args) => saved::verify(args),
            Command::Export(args) => saved::export(args),
            Command::Check(args) => check::run(args),
            Command::Doctor(args) => doctor::run(args),
            Command::Fill(args) => fill::run(args),
            Command::Lib(args) => library::run(args),
            Command::Init(args) => init::run(args),
            Command::Smt(args) => smt::run(args),
            Command::Bound(args) => bound::run(args),
            Command::Explain(args) => explain::run(args),
            Command::Roots(args) => roots::run(args),
            Command::Signs(args) => signs::run(args),
            Command::Answer(args) => answer::run(args),
            Command::Completions(args) => manual::completions(args),
            Command::Man(args) => manual::man(args),
        }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let status = match Cli::try_parse_from(roots::shield_minus_signs(std::env::args_os())) {
        Ok(cli) => cli.command.run().unwrap_or_else(|error| error.report()),
        Err(usage) => error::report_usage(&usage),
    };
    ExitCode::from(status.code())
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn every_help_has_examples_that_parse() {
        let cli = Cli::command();
        for command in cli.get_subcommands().chain([&cli]) {
            let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            let examples: Vec<_> = help.lines().filter(|line| line.starts_with("  posicert ")).collect();
            assert!(!examples.is_empty(), "`{}` has no example", command.get_name());
            for example in examples {
                let words = shlex::split(example).unwrap();
                let words = words.iter().take_while(|word| !["<", ">", "|", "&&"].contains(&word.as_str()));
                if let Err(error) = Cli::try_parse_from(roots::shield_minus_signs(words)) {
                    assert!(!error.use_stderr(), "{example}: {error}");
                }
            }
        }
    }
}
