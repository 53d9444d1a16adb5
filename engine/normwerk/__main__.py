import sys

from normwerk.frontends.cli import main

sys.exit(main())
