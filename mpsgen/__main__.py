from mpsgen.cli.main import main

main()
