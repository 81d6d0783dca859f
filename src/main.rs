fn main() -> std::process::ExitCode {
    horner::command_line()
}
