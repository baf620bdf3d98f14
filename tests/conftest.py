"""What keeps the whole suite quick, and the same wherever it is started."""

import compileall
import gc
import signal
from pathlib import Path


def pytest_configure(config):
    # Hundreds of tests start the command, which would compile itself each time where bytecode is not written.
    if not hasattr(config, "workerinput"):
        compileall.compile_dir(Path(__file__).parents[1] / "tutor", quiet=2)
    # Solutions are shared between tests, and the collector would go through them all again and again.
    gc.set_threshold(50_000, 20, 100)

    # A job in the background ignores these, and so would the commands that the tests interrupt.
    for number in (getattr(signal, name) for name in ("SIGINT", "SIGHUP") if hasattr(signal, name)):
        if signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, lambda *_: None)
