"""`python -m dilacar_py` is the `ottoman` command."""

from dilacar_py.cli.main import main

if __name__ == "__main__":
    main()
