yaml-error = { $cause }
