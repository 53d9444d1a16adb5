import sys

from normwerk.cli import main

sys.exit(main())
