"""`dim convert` against IfcOpenShell and web-ifc, on the bridges that IfcOpenShell opens."""

import statistics

from measuring import BRIDGES, dim_convert, verdict
from peers import Meshed, mesh_with


def cell(meshed: Meshed | None) -> str:
    return f"{meshed.seconds:.2f} s, {meshed.elements}" if meshed else "fails"


if __name__ == "__main__":
    files, shell_total, web_total, singly = [], 0.0, 0.0, 0.0
    print("Time and elements drawn: IfcOpenShell | web-ifc | dim convert, with its start-up")
    for file in BRIDGES:
        shell = mesh_with("IfcOpenShell", file)
        if not shell or not shell.elements:
            print(f"{file.name}: left out, as IfcOpenShell does not open it")
            continue
        web = mesh_with("web-ifc", file)
        run, (result,) = dim_convert(file)
        ours = Meshed(run.seconds, len(result["elements"]))
        print(f"{file.name}: {cell(shell)} | {cell(web)} | {cell(ours)}", flush=True)
        files.append(file)
        shell_total += shell.seconds
        web_total += web.seconds if web else 0
        singly += run.seconds
    batch = statistics.median(dim_convert(*files)[0].seconds for _ in range(3))
    print(f"{len(files)} bridges: IfcOpenShell {shell_total:.1f} s, web-ifc {web_total:.1f} s")
    print(f"dim convert, one command: {batch:.1f} s, {verdict(batch / shell_total, 1 / 20)}")
    print(f"dim convert, a command for each file: {singly:.1f} s")
