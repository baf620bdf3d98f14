"""What keeps the whole suite quick."""

import compileall
import gc
from pathlib import Path


def pytest_configure(config):
    # Hundreds of tests start the command, which would compile itself each time where bytecode is not written.
    if not hasattr(config, "workerinput"):
        compileall.compile_dir(Path(__file__).parents[1] / "tutor", quiet=2)
    # Solutions are shared between tests, and the collector would go through them all again and again.
    gc.set_threshold(50_000, 20, 100)
