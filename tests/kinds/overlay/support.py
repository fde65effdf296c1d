"""What the tests of overlays share."""

import mpsgen

LP = "Minimize\n obj: x + y\nSubject To\n c: x + y >= 1\n{}End\n"
MPS = "NAME t\nROWS\n N obj\n G c\nCOLUMNS\n x obj 1 c 1\n{}RHS\n rhs c 1\n{}ENDATA\n"


def overlay(path, **costs):
    listed = [{"column": name, "tariff": tariff, "replace": False} for name, tariff in costs.items()]
    return mpsgen.Overlay(model=path, costs=listed)
