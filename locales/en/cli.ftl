## Output

cli-error = error: { $text }
cli-hint = hint: { $text }
cli-not-printed = The output could not be written. { $cause }
cli-unknown-extension = The extension of { $path } names no format of this command. Take one of: { $known }.
cli-extension-decides = The file’s extension decides the format, so it is { $format }.
cli-needs-file = A terminal cannot show { $format }. Name a file: -o report.{ $format }
cli-replace = { $path } exists. Replace it? [y/N]
cli-force = Give another name, or add --force to replace it.
cli-written = Written to { $path }

## Inputs and steps

cli-give-variant = Add the option --variant. { $range }
cli-set-unknown = With these data and choices, no step asks for “{ $key }”.
cli-set-unused = “{ $key }” was not used: its step stopped before it asked for such an input.
cli-step-inputs = The inputs of this step are: { $known }.
cli-step-without-inputs = The step “{ $step }” has no inputs.
cli-steps = The steps are: { $known }.
cli-step-unknown = There is no step “{ $step }”.
cli-step-failed = { $place }: { $gaps }
cli-step-waiting = waiting: { $place }: { $gaps }
