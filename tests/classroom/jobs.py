"""Jobs that a new process can import."""

import multiprocessing
import os


def process_of(engine, job):
    return job, os.getpid()


def dying_in_a_worker(engine, job):
    if multiprocessing.parent_process():
        os._exit(1)
    return job
