"""Fuzz one of our own readers with atheris, on Linux. `docs/architecture.md` says how to run it.

Each kind of crash, hang or hunger for memory is printed once, and its input is kept. The search
goes on after it, and the exit code is 1 if there was any.
"""

import argparse
import os
import random
import re
import resource
import signal
import sys
import time
import traceback
import warnings
import zlib
from pathlib import Path
from types import FrameType
from typing import TYPE_CHECKING, NoReturn

sys.path.insert(0, str(Path(__file__).parent.parent))

if TYPE_CHECKING:
    from fuzz_targets import Target

_MOST_SECONDS, _MOST_BYTES = 3, 2 * 2**30
#: One input in so many is also tried with a piece repeated, which shows time that grows too fast.
_STRETCH_EVERY, _STRETCHED_BYTES = 150, 60_000
#: What the fuzzer would be slow to think of.
_WORDS = ["nan", "inf", "1e999", "-1", "0", "99999999999", "9" * 400, "$", "()", "#1", "''", "%"]
_WORDS += ["1.2.3", "1e308", "1e-320"]
_WORD = re.compile(rb"#?[\w.]+|\$|'[^']*'")


class Hang(BaseException):
    """It is no `Exception`, so that a reader cannot take it for a fault of the file."""


class Run:
    def __init__(self, target: "Target", folder: Path, scratch: Path, seconds: float) -> None:
        self.target, self.folder, self.scratch = target, folder, scratch
        self.deadline = time.process_time() + seconds
        self.executions, self.refused = 0, 0
        self.faults: set[str] = set()

    def fuzz(self, content: bytes) -> None:
        self.read(content)
        if content and zlib.crc32(content) % _STRETCH_EVERY == 0:
            self.read(_stretched(content))
        if time.process_time() > self.deadline:
            counts = f"{self.executions} executions, {self.refused} refused"
            print(f"{counts}, {len(self.faults)} faults", flush=True)
            os._exit(bool(self.faults))  # atheris would report any exception as a crash.

    def read(self, content: bytes) -> None:
        from inspections.messages import BadInput

        def stop(_signal: int, frame: FrameType | None) -> NoReturn:
            # It is kept at once, since numpy may turn the exception into one that a reader catches.
            self.keep(content, Hang(), traceback.extract_stack(frame))
            raise Hang

        self.executions += 1
        signal.signal(signal.SIGPROF, stop)
        signal.setitimer(signal.ITIMER_PROF, _MOST_SECONDS, _MOST_SECONDS)
        try:
            self.target.read(content, self.scratch)
        except BadInput:
            self.refused += 1
        except Hang:
            pass
        except Exception as error:
            self.keep(content, error, traceback.extract_tb(error.__traceback__))
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    def keep(self, content: bytes, error: BaseException, frames: traceback.StackSummary) -> None:
        ours = [frame for frame in frames if "inspections" in Path(frame.filename).parts]
        place = (ours or frames)[-1]
        name = f"{type(error).__name__}-{Path(place.filename).stem}-{place.lineno}"
        if name not in self.faults:
            self.faults.add(name)
            (self.folder / name).write_bytes(content)
            print(f"{self.folder / name}: {error!r:.200}", flush=True)


def _stretched(content: bytes) -> bytes:
    chance = random.Random(content)
    start = chance.randrange(len(content))
    piece = content[start : start + chance.choice((1, 1, 2, 4, 8, 32))]
    return content[:start] + piece * (_STRETCHED_BYTES // len(piece)) + content[start:]


def _mutated(content: bytes, most_bytes: int, seed: int) -> bytes:
    """Half of the time, put one word in another's place, which gets past the checks of syntax."""
    import atheris

    chance, words = random.Random(seed), list(_WORD.finditer(content))
    if not words or chance.random() < 0.5:
        return bytes(atheris.Mutate(content, most_bytes))
    old = chance.choice(words)
    new = chance.choice([chance.choice(words)[0], chance.choice(_WORDS).encode()])
    return (content[: old.start()] + new + content[old.end() :])[:most_bytes]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", help="step, ifc, bcf, scan-text, ply, quicktime or rules")
    parser.add_argument("folder", type=Path, help="For the inputs. A second run goes on from them.")
    parser.add_argument("--seconds", type=float, default=100, help="Of processor time.")
    options = parser.parse_args()
    os.environ.update(
        OPENBLAS_NUM_THREADS="1",
        DJANGO_SETTINGS_MODULE="dim_site.settings",
        DIM_DATA_DIR=str(options.folder / "data"),
    )
    warnings.simplefilter("ignore")

    import atheris
    import django

    with atheris.instrument_imports(include=["inspections"]):
        django.setup()  # The tests' generators need it. The readers do not.
        from fuzz_targets import TARGETS
    if options.target not in TARGETS:
        parser.error(f"The targets are: {', '.join(TARGETS)}.")
    target, folder = TARGETS[options.target], options.folder / options.target
    corpus, scratch, words = folder / "corpus", folder / "scratch", folder / "words"
    for path in (corpus, scratch):
        path.mkdir(parents=True, exist_ok=True)
    words.write_text("".join(f'"{word}"\n' for word in _WORDS), "utf-8")
    for number, seed in enumerate(target.seeds()):
        target.read(seed, scratch)  # So that its libraries load outside the time limit.
        (corpus / f"seed-{number}").write_bytes(seed)
    resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
    arguments = [sys.argv[0], str(corpus), f"-dict={words}", f"-artifact_prefix={folder}/"]
    atheris.Setup(
        arguments, Run(target, folder, scratch, options.seconds).fuzz, custom_mutator=_mutated
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main()
