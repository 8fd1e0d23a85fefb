from normtrace.cli import main

main()
