"""Jobs that misbehave. A worker imports them by name."""

import os
import signal
import time

from arcsieve.core.errors import InputError


def quick(report):
    return "done"


def endless(report):
    report(os.getpid(), 0)
    time.sleep(600)


def greedy(report):
    return len([bytearray(2**26) for _ in range(32)])


def dying(report):
    os.kill(os.getpid(), signal.SIGKILL)


def faulty(report):
    return 1 / 0


def pid(report):
    return os.getpid()


def refused(report):
    raise InputError("No.")


def searching(report):
    while True:
        report(os.getpid(), 0)
        time.sleep(0.01)


KEPT = []


def hoarding(report):
    KEPT.append(bytearray(2**26))
    return os.getpid()
