import sys

from episur.cli import main

sys.exit(main())
