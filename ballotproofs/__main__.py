"""`python -m ballotproofs` is the command `ballotproofs`."""

from ballotproofs.cli import main

raise SystemExit(main())
