## Reading a file

file-absent = There is no such file or folder.
file-is-folder = It is a folder, not a file.
file-forbidden = Access is denied, or the place is read-only.
file-no-room = There is no room left on the disk.
file-failed = The system says: { $cause }.
yaml-too-large = It is larger than the limit of { $limit } MB.
yaml-encoding = The text at line { $line } is not in UTF-8.
yaml-encoding-hint = In the editor, choose “Save as” and the encoding UTF-8.

## YAML

yaml-at-line = At line { $line }: { $what }
workbook-in-file = In { $file }, at line { $line }: { $what }
workbook-include-unreadable = The file “{ $file }” cannot be included. { $cause }
workbook-include-outside = “{ $file }” is not in the workbook’s folder. Move the file there, and give its name from that folder.
yaml-unwritable = This cannot be written as YAML: { $cause }.
yaml-too-deep = the nesting is deeper than the limit of { $limit } levels.
yaml-too-many = the file has more than the limit of { $limit } values.
yaml-aliases = Its aliases (*name) expand past the limit of { $limit } values.
yaml-aliases-hint = Use fewer aliases inside one another.
yaml-several-documents = The file holds several documents. Remove the line “---” or “...” between them.
yaml-unknown-key = there is no key “{ $name }” here.
yaml-unknown-word = “{ $name }” is not allowed here.
yaml-did-you-mean = Did you mean “{ $name }”?
yaml-known = Take one of: { $known }.
yaml-missing-key = the key “{ $name }” is missing.
yaml-repeated-key = in the block that starts here, the key “{ $name }” is given twice.
yaml-wrong-kind = “{ $name }” must be { $wanted }.
yaml-wrong-document = the file must be { $wanted }.
yaml-wants-list = a list, such as [1, 2]
yaml-wants-keys = a set of “key: value” pairs
yaml-wants-text = a text; put it in quotes
yaml-wants-flag = true or false
yaml-wants-whole = a whole number
yaml-wants-number = a number with a decimal point
yaml-syntax = this is not valid YAML.
yaml-hint-control = The line holds an invisible control character: type it anew.
yaml-hint-character = Indent with spaces, not tabs, and put quotes around a text that starts with a sign such as @ or %.
yaml-hint-quote = Close the quotes that open here. Inside double quotes, write a backslash twice.
yaml-hint-bracket = Close the bracket, set its items apart with commas, and put quotes around a text that holds brackets or commas.
yaml-hint-anchor = An alias *name needs an earlier &name. Put quotes around a text that starts with *, & or !.
yaml-hint-colon = Write “key: value” with a space after the colon, check the indent, and put quotes around a text that holds a colon.
yaml-hint-indent = Check the indent of this line and of those above it.

## Finding a workbook

workbook-unknown = There is no workbook “{ $name }”.
workbook-known = Give the path of a file, or one of: { $known }.
workbook-unreadable = The workbook { $path } cannot be read. { $cause }
workbook-carried-unreadable = The workbook under “definition” is damaged; its lines are counted from there. { $cause }
yaml-hint-space = This line or the one above has a no-break space, as text copied from Word does. Type its spaces anew.
yaml-hint-comma = Inside {"{"}…{"}"} a comma ends a value. Put quotes around a text, a range or a formula that has one, and write numbers with a decimal point.
yaml-hint-brace = Put quotes around a text that starts with {"{"}.
