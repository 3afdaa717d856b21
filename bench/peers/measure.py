"""measure.py CORES COMMAND...: runs a command on that many cores, and prints its time and its peak memory."""

import json
import os
import resource
import subprocess
import sys
import time

cores, *command = sys.argv[1:]
os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[-int(cores) :])
start = time.perf_counter()
subprocess.run(command, check=True, stdout=sys.stderr)
seconds = time.perf_counter() - start
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
cpu_seconds = usage.ru_utime + usage.ru_stime
print(json.dumps({"seconds": seconds, "cpuSeconds": cpu_seconds, "megabytes": usage.ru_maxrss * 1024 / 1e6}))
