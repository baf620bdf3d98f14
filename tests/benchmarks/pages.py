"""How the bundled problems fill their PDF pages: python tests/benchmarks/pages.py [--keep FOLDER] [NAME ...]

The targets: up to ten equations take two pages at most, with nothing but indices under 9.5 pt; and no page
but the last is under two-thirds full. Needs pdftoppm. Exits with 1 if one is missed.
"""

import argparse
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

import tutor
from tests.documents.page_measures import equations_in, fullness, smallest_type
from tutor.problem.bundled import bundled
from tutor.render.page import page
from tutor.render.writers.formats import files_for


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--keep", type=Path, help="write the PDFs here")
    arguments = parser.parse_args()
    names = arguments.names or [entry.name for entry in bundled()]
    seconds, pages, short, missed = 0.0, 0, 0, 0
    for name in names:
        solution, name = tutor.solve(tutor.load(name)), Path(name).stem
        equations = equations_in(solution)
        short += equations <= 10
        report = f"{name:26}{equations:3} equations"
        for paper in ("letter", "a4"):
            start = time.process_time()
            (pdf,) = files_for([page(solution)], "pdf", name, paper=paper).values()
            seconds += time.process_time() - start
            if arguments.keep:
                (arguments.keep / f"{name}-{paper}.pdf").write_bytes(pdf)
            shares = fullness(pdf)
            misses = {
                "LONG": equations <= 10 and len(shares) > 2,
                "EMPTY": min(shares[:-1], default=1) < 2 / 3,
                "SMALL": equations <= 10 and smallest_type(pdf) < 9.45,
            }
            pages, missed = pages + len(shares), missed + any(misses.values())
            found = [*(f"{share:.2f}" for share in shares), *(word for word in misses if misses[word])]
            report += f"   {paper} {' '.join(found):22}"
        print(report, flush=True)
    print(f"{len(names)} problems, {short} of up to ten equations; {missed} PDFs miss a target")
    print(f"{pages} pages; {1000 * seconds / (2 * len(names)):.0f} ms of CPU to a PDF")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main())
