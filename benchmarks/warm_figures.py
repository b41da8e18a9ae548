"""Prints the seconds for the figures of a flat group of isotropic sources, in a warm process.

Usage: python warm_figures.py ours SPEC, or python warm_figures.py theirs TABLE.csv
"""

import sys
import time

import numpy as np


def ours(spec: str) -> float:
    """Loading, the peak, the directivity, and every figure of the default cuts."""
    import dipolreport

    return dipolreport.evaluate(dipolreport.load(spec)).to_dict()["directivity_dbi"]


def theirs(table: str) -> float:
    """phased-array-modeling's pattern and directivity on a one-degree sphere."""
    import phased_array

    x, y, _ = np.loadtxt(table, delimiter=",", skiprows=1).T
    theta, phi, level = phased_array.compute_full_pattern(
        x, y, np.ones(len(x)), 2 * np.pi, theta_range=(0, np.pi)
    )
    grid = np.meshgrid(theta, phi, indexing="ij")
    return 10 * np.log10(phased_array.compute_directivity(*grid, 10 ** (level / 20)))


if __name__ == "__main__":
    work = {"ours": ours, "theirs": theirs}[sys.argv[1]]
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        work(sys.argv[2])
        seconds.append(time.perf_counter() - start)
    print(min(seconds[1:]))
