"""Case files, and the test files of `normtrace test`."""
