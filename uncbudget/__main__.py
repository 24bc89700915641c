"""`python -m uncbudget`."""

from uncbudget.cli.main import main

if __name__ == "__main__":
    main()
