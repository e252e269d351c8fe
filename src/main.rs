fn main() -> std::process::ExitCode {
    relbook::main()
}
