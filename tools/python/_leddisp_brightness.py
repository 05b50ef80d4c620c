# SPDX-License-Identifier: GPL-2.0-only
"""Borrow a display's brightness, and give it back however the program ends.

A borrower holds a read lock on one byte of the brightness file, whose offset
is the user's level. So a later program learns that level from an earlier
one, the last to leave knows that it is the last, and no record can go stale.

A program that is killed runs no code, and its signal handlers are its own.
So a shell shares the lock, waits for the program's end, and runs this file.
"""

import atexit
import contextlib
import fcntl
import functools
import os
import struct
import subprocess
import sys
import time
from pathlib import Path
from typing import Iterator, Optional

# struct flock: the type, whence, start, length and process.
_FLOCK = struct.Struct("hhqqi0q")

# systemd ends a service by sending SIGTERM to each of its processes.
_WATCH = 'trap "" HUP INT TERM; echo; read -r _; exec "$@"'


def _lock(descriptor: int, command: int, kind: int, start: int = 0,
          length: int = 0) -> tuple[int, ...]:
    request = _FLOCK.pack(kind, os.SEEK_SET, start, length, 0)
    return _FLOCK.unpack(fcntl.fcntl(descriptor, command, request))


def _level_held_by_others(descriptor: int) -> Optional[int]:
    kind, _, start, *_ = _lock(descriptor, fcntl.F_OFD_GETLK, fcntl.F_WRLCK)
    return None if kind == fcntl.F_UNLCK else start


@contextlib.contextmanager
def _in_turn(descriptor: int) -> Iterator[None]:
    """Keep other borrowers out, but wait only a second for a stopped one."""
    for _ in range(100):
        with contextlib.suppress(BlockingIOError):
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            break
        time.sleep(0.01)
    try:
        yield
    finally:
        fcntl.flock(descriptor, fcntl.LOCK_UN)


def _give_back(file: Path, descriptor: int, level: int) -> None:
    # The display may have gone.
    with contextlib.suppress(OSError), _in_turn(descriptor):
        _lock(descriptor, fcntl.F_OFD_SETLK, fcntl.F_UNLCK)
        if _level_held_by_others(descriptor) is None:
            file.write_text(str(level))


def _watch(file: Path, descriptor: int, level: int) -> None:
    shell = subprocess.Popen(
        ["/bin/sh", "-c", _WATCH, "leddisp-brightness", sys.executable, "-I",
         "-S", __file__, str(file), str(descriptor), str(level)],
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, pass_fds=[descriptor],
        start_new_session=True)
    assert shell.stdin and shell.stdout
    # Its line says that it now ignores the signals.
    with shell.stdout:
        shell.stdout.readline()
    atexit.register(shell.stdin.close)

    @atexit.register
    def dismiss() -> None:
        # A program that has given up root may not.
        with contextlib.suppress(PermissionError):
            shell.kill()
            shell.wait()


@functools.cache
def borrow(file: Path) -> None:
    """Have the file's level restored when the last borrower has ended."""
    descriptor = os.open(file, os.O_RDONLY)
    with _in_turn(descriptor):
        level = _level_held_by_others(descriptor)
        if level is None:
            level = int(file.read_text())
        _lock(descriptor, fcntl.F_OFD_SETLK, fcntl.F_RDLCK, level, 1)

    # A frozen program's executable is no Python, and a container may have no
    # shell. Then only an ordinary exit gives the level back.
    if sys.executable and not hasattr(sys, "frozen"):
        with contextlib.suppress(OSError):
            _watch(file, descriptor, level)
    atexit.register(_give_back, file, descriptor, level)


if __name__ == "__main__":
    _give_back(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
