"""How long `python scripts/start.py --demo` takes until /healthz answers, after its first run."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

START = Path(__file__).resolve().parent.parent / "scripts" / "start.py"


def seconds_to_ready(data_folder: str) -> float:
    began = time.perf_counter()
    command = [sys.executable, str(START), "--demo", "--port=0", "--json"]
    variables = {**os.environ, "DIM_DATA_DIR": data_folder}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=variables, text=True) as server:
        try:
            url = json.loads(next(line for line in server.stdout or [] if line[0] == "{"))["url"]
            urllib.request.urlopen(f"{url}/healthz").close()
            return time.perf_counter() - began
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        print(f"First start, which creates the demo: {seconds_to_ready(folder):.1f} s")
        later = statistics.median(seconds_to_ready(folder) for _ in range(5))
        print(f"Later starts, median of 5: {later:.1f} s (target: under 5 s)")
