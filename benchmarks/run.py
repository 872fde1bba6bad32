"""Times the whole colcheck process on generated towers, and the peer on one biaxial check.

python -m benchmarks.run [--repeats 3]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

EXAMPLE = Path(__file__).parent.parent / "examples" / "sound.yaml"
TOWERS = {"A tenth of the tower": (10, False), "The tower": (100, False), "Every section different": (100, True)}
LOADS_A_MARK = 50 * 100


def written_tower(folder: Path, marks: int, all_different: bool) -> Path:
    """In another process, because Linux counts this one's peak memory towards that of each child."""
    options = ["--marks", str(marks), *["--all-different"] * all_different]
    subprocess.run([sys.executable, "-m", "benchmarks.tower", folder, *options], check=True, stdout=subprocess.DEVNULL)
    return folder / "tower.yaml"


def measure(repeats: int, *arguments: str | Path) -> tuple[float, str]:
    """The median seconds from start to exit, and the peak memory where the system tells it."""
    seconds, peak = [], ""
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, "-m", "checker", *arguments], stdout=subprocess.DEVNULL)
        if sys.platform == "linux":
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode, peak = os.waitstatus_to_exitcode(status), f"{usage.ru_maxrss / 1024:.0f} MiB"
        if process.wait() not in (0, 1, 3):
            raise SystemExit(f"colcheck stopped with exit status {process.returncode}")
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), peak


def peer_seconds() -> float | None:
    """One biaxial check with real bars: an interaction slice about each axis of 400x600 with 12-20."""
    try:
        from structural_lib.codes.is456.column import pmm
    except ImportError:
        return None
    steel = pmm.Steel(fy=500, steel_type="Fe500")
    grid = [(i, j) for i in range(4) for j in range(4) if {i, j} & {0, 3}]
    bars = tuple(pmm.ColumnReinforcementBar(284 * i / 3 - 142, 484 * j / 3 - 242, 314.16, steel) for i, j in grid)
    layout = pmm.ColumnReinforcementLayout(bars)

    def check() -> None:
        for angle in (0, 90):
            pmm.pm_interaction_slice_for_layout(b_mm=400, D_mm=600, fck_nmm2=30, reinforcement=layout, theta_deg=angle)

    return min(timeit.repeat(check, number=20, repeat=15)) / 20  # Its best, so that noise cannot flatter us.


def main(repeats: int) -> None:
    with ProcessPoolExecutor(1) as apart:
        peer = apart.submit(peer_seconds).result()
    print(f"Peer: {peer * 1e3:.2f} ms a check" if peer else 'The peer is not installed: pip install ".[benchmark]"')
    print("| Work | Loads | Time | Memory | A load, against the peer |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name, arguments in (
            ("`--help`", ["--help"]),
            ("One column to HTML", ["check", EXAMPLE, "--html", folder / "a.html"]),
        ):
            seconds, peak = measure(3 * repeats, *arguments)
            print(f"| {name} | | {seconds:.2f} s | {peak} | |")
        for name, (marks, all_different) in TOWERS.items():
            tower, loads = written_tower(folder / name, marks, all_different), marks * LOADS_A_MARK
            seconds, peak = measure(repeats, "check", tower, "--json", folder / "a.json")
            faster = f"{peer * loads / seconds:.0f} times faster" if peer else ""
            print(f"| {name}, to JSON | {loads:,} | {seconds:.1f} s | {peak} | {faster} |")
        seconds, peak = measure(1, "check", folder / "The tower" / "tower.yaml", "--html", folder / "tower.html")
        print(f"| The tower, to HTML | {100 * LOADS_A_MARK:,} | {seconds:.1f} s | {peak} | |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    main(parser.parse_args().repeats)
