# SPDX-License-Identifier: GPL-2.0-only
"""Borrow a display's brightness, and give it back however the program ends.

A borrower holds a read lock on one byte of the brightness file, whose offset
is the user's level. So a later program learns that level from an earlier
one, and no record can go stale. A second lock says that it is still running,
so the last to leave knows that it is the last.

A program that is killed runs no code, and its signal handlers are its own.
So a shell shares the first lock, waits for its end, and runs this file.
"""

import atexit
import contextlib
import fcntl
import functools
import os
import struct
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import Iterator, Optional

# struct flock: the type, whence, start, length and process.
_FLOCK = struct.Struct("hhqqi0q")

# The byte of the second lock, which is above every level.
_RUNNING = 256

# systemd ends a service by sending SIGTERM to each of its processes. The wait
# is in the background, so that the program has no child that it did not make.
# A line dismisses it. Python is slow to start, so the shell notes the level.
_WATCH = """
trap "" HUP INT TERM
exec 3<&0
{ read -r _ <&3 || { read -r left <"$0" 2>&- && exec "$@" "$left"; }; } &
"""


def _lock(descriptor: int, command: int, kind: int, start: int = 0,
          length: int = 0) -> tuple[int, ...]:
    request = _FLOCK.pack(kind, os.SEEK_SET, start, length, 0)
    return _FLOCK.unpack(fcntl.fcntl(descriptor, command, request))


def _held_by_others(descriptor: int, start: int, length: int) -> Optional[int]:
    """Return a byte in that range which another descriptor has locked."""
    kind, _, byte, *_ = _lock(descriptor, fcntl.F_OFD_GETLK, fcntl.F_WRLCK,
                              start, length)
    return None if kind == fcntl.F_UNLCK else byte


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


def _give_back(file: Path, descriptor: int, level: int,
               left: Optional[str] = None) -> None:
    """Restore level, unless someone has replaced the one that was left."""
    # The display may have gone.
    with contextlib.suppress(OSError), _in_turn(descriptor):
        _lock(descriptor, fcntl.F_OFD_SETLK, fcntl.F_UNLCK)
        if (_held_by_others(descriptor, _RUNNING, 1) is None
                and left in (None, file.read_text().strip())):
            file.write_text(str(level))


def _watch(file: Path, descriptor: int, level: int) -> Optional[int]:
    """Return the pipe whose closing the shell waits for, if there is one."""
    # A frozen program's executable is no Python.
    if not sys.executable or hasattr(sys, "frozen"):
        return None

    theirs, ours = os.pipe()
    try:
        subprocess.call(["/bin/sh", "-c", _WATCH, file, sys.executable, "-I",
                         "-S", __file__, file, str(level)],
                        stdin=theirs, stdout=descriptor,
                        start_new_session=True)
    except OSError:
        # A container may have no shell.
        os.close(theirs)
        os.close(ours)
        return None
    # The reading end stays open here too, so that no write can raise SIGPIPE.
    return ours


@functools.cache
def borrow(file: Path) -> None:
    """Have the file's level restored when the last borrower has ended."""
    descriptor = os.open(file, os.O_RDONLY)
    running = os.open(file, os.O_RDONLY)
    with _in_turn(descriptor):
        _lock(running, fcntl.F_OFD_SETLK, fcntl.F_RDLCK, _RUNNING, 1)
        held = _held_by_others(descriptor, 0, _RUNNING)
        level = int(file.read_text()) if held is None else held
        _lock(descriptor, fcntl.F_OFD_SETLK, fcntl.F_RDLCK, level, 1)

    pipe = _watch(file, descriptor, level)
    owner = os.getpid()
    forked = threading.Event()
    os.register_at_fork(after_in_parent=forked.set)

    @atexit.register
    def leave() -> None:
        # Forks share the locks and the pipe, and only the shell knows which of
        # them is the last.
        if os.getpid() != owner or pipe is not None and forked.is_set():
            return
        _lock(running, fcntl.F_OFD_SETLK, fcntl.F_UNLCK)
        _give_back(file, descriptor, level)
        if pipe is not None:
            os.write(pipe, b"\n")


if __name__ == "__main__":
    _give_back(Path(sys.argv[1]), 1, int(sys.argv[2]), sys.argv[3])
