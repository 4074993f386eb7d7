"""`dim convert` against web-ifc on all bridges, and against IfcOpenShell on those that it opens."""

from pathlib import Path

from measuring import BRIDGES, dim_convert, verdict
from peers import Meshed, against_web_ifc, mesh_with, options


def cell(meshed: Meshed | None) -> str:
    return f"{meshed.seconds:.2f} s, {meshed.elements}" if meshed else "fails"


def print_each(files: list[Path], peers: list[str]) -> dict[str, dict[Path, float]]:
    """Print a line for each file, and return each peer's seconds for the files that it draws."""
    seconds: dict[str, dict[Path, float]] = {peer: {} for peer in peers}
    print(f"Time and elements drawn: {' | '.join(peers)} | dim convert, with its start-up")
    for file in files:
        cells = []
        for peer in peers:
            meshed = mesh_with(peer, file)
            cells.append(cell(meshed))
            if meshed and meshed.elements:
                seconds[peer][file] = meshed.seconds
        run, (result,) = dim_convert(file)
        cells.append(cell(Meshed(run.seconds, len(result["elements"]))))
        print(f"{file.name}: {' | '.join(cells)}", flush=True)
    return seconds


if __name__ == "__main__":
    parser = options(__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=BRIDGES)
    arguments = parser.parse_args()
    peers = ["web-ifc"] if arguments.only_web_ifc else ["web-ifc", "IfcOpenShell"]
    files = [file.resolve() for file in arguments.files]
    for peer, seconds in print_each(files, peers).items():
        run, web_seconds = against_web_ifc(list(seconds), arguments.runs)
        print(f"The {len(seconds)} bridges that {peer} draws:")
        print(f"  dim convert, one command: {run.seconds:.2f} s")
        print(f"  web-ifc: {web_seconds:.2f} s, {verdict(run.seconds / web_seconds, 1)}")
        if peer != "web-ifc":
            total = sum(seconds.values())
            print(f"  {peer}: {total:.1f} s, {verdict(run.seconds / total, 1 / 20)}")
