from siddhanta_cli.main import main

main()
