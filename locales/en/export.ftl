## Writing files

export-unavailable = This build of relbook cannot write { $format }. Export to docx, or build relbook with its default features.
export-exists = The file { $path } already exists.
export-no-folder = There is no folder { $folder }. Create it, or choose another.
export-not-a-file = { $path } is a folder or a device, not a file. Give the name of a file.
export-file-read-only = The file { $path } is read-only. Choose another name.
export-folder-read-only = The folder { $folder } is read-only. Choose another, such as Documents.
export-locked = The file { $path } is open in another program. Close it there, or choose another name.
export-disk-full = The disk has no room for { $path }. Free some, or choose another disk.
export-not-written = The file { $path } could not be written: { $reason }. Choose another name or folder.
