## Opening a work

store-unknown = There is no saved work or file “{ $name }”.
store-see-list = “relbook list” shows the saved works.
store-unreadable = The work { $path } cannot be opened, and is left as it is. { $cause }
store-not-a-work = a saved work starts with “format: { $format }”, and this file does not.
store-cut-off = the file breaks off here; a whole work ends with the line “end: true”.
store-newer-format = A newer relbook saved it in format { $found }, and this one reads format { $known }.
store-newer-format-hint = Install the latest relbook.
store-no-good-copy = There is no good copy of { $path }.
store-locked = The work { $path } is already open in another relbook window.
store-locked-hint = Go on there, or close that window first.

## Saving

store-unsaved = The work could not be saved to { $path }. { $cause }
store-changed = Another program has changed the file, so it is left as it is.
store-in-the-way = There is a file of this name already. Give another name.
store-no-free-name = Too many files have this name already.
store-name-empty = Give the work a name.
store-not-trashed = { $path } could not be moved to the trash folder. { $cause }
store-settings-unsaved = The settings could not be saved to { $path }. { $cause }
