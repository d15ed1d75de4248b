import sys

from seatdesk.partner import PARTNER_FLAG, serve

if __name__ == "__main__":
    if sys.argv[1:] == [PARTNER_FLAG]:
        serve()
    else:
        from seatdesk.cli import main

        sys.exit(main())
