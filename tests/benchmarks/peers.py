"""The axle budget as the other programs take it, in µm."""

import sys
from pathlib import Path

from timing import Process

GTC_SCRIPT = """
from GTC import type_a, type_b, ureal
readings = [130051, 130050, 130051, 130050, 130050, 130050, 130050, 130050, 130051, 130051]
d = ureal(type_a.mean(readings), type_a.standard_deviation(readings), 9)
d += ureal(0, type_b.uniform(5)) + ureal(0, 1.8 / 2)
d += ureal(0, type_b.triangular(0.65)) + ureal(0, type_b.uniform(0.299))
assert abs(d.u - 3.0839) < 1e-4
print(d.x, 2 * d.u)
"""


def suncal():
    return Process(
        Path(sys.executable).parent / "suncal",
        "D = a + b + c + d + f",
        *("--variables", "a=130050.4", "b=0", "c=0", "d=0", "f=0"),
        *("--uncerts", "a; std=0.5164; degf=9", "b; dist=uniform; a=5", "c; unc=1.8; k=2"),
        *("d; dist=triangular; a=0.65", "f; dist=uniform; a=0.299", "-s"),
    )


def metrolopy():
    import metrolopy as uc

    def work():
        d = uc.gummy(130050.4, 0.5164) + uc.gummy(uc.UniformDist(center=0, half_width=5))
        d += uc.gummy(0, 0.9) + uc.gummy(uc.TriangularDist(0, half_width=0.65))
        d += uc.gummy(uc.UniformDist(center=0, half_width=0.299))
        d.p = 0.95
        d.sim(1_000_000)
        assert abs(d.usim - 3.0839) < 0.02
        for method in ("shortest", "symmetric"):
            d.cimethod = method
            assert abs(d.cisim[1] - d.cisim[0] - 2 * 5.43) < 0.06

    return work
