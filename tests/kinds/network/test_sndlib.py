import random
from pathlib import Path

import pytest

import mpsgen
from tests.support import about, damaged, emitted_optimum, outside_data, write

NATIVE = """\
?SNDlib native format; type: network; version: 1.0
META ( origin = made up (for these tests) )
NODES ( 1 ( 0 0 ) n.2 ( 1 0 ) 3 ( 1 1 ) )
LINKS (
  direct ( 1 3 ) 0.00 99.00 0.00 7.00 ( 4.00 10.00 6.00 11.00 ) ()  # the 99 is not paid: nothing is installed
  a ( 1 n.2 ) 5.00 2.00 0.10 3.00 ( )
  b ( n.2 3 ) 0.00 0.00 0.00 1.00 ( UNLIMITED 0 )
  back ( 3 1 ) 0.00 0.00 0.00 0.00 ( 2.00 50.00 )
)
DEMANDS (
  there ( 1 3 ) 2 5.00 1
  home ( 3 1 ) 1 2.00 UNLIMITED
)
ADMISSIBLE_PATHS ( there ( P ( direct ) Q ( a b ) ) home ( P ( back ) ) )
"""
XML = """\
<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes><node id="a"/><node id="b"/></nodes>
<links><link id="l"><source>a</source><target>b</target><routingCost>1</routingCost>
<additionalModules><addModule><capacity>4</capacity><cost>10</cost></addModule></additionalModules></link></links>
</networkStructure><demands><demand id="d"><source>a</source><target>b</target><routingUnit>3</routingUnit>
<demandValue>2</demandValue><maxPathLength>1</maxPathLength></demand></demands></network>
"""
NETWORKS = (
    "abilene atlanta brain cost266 dfn-bwin dfn-gwin di-yuan france geant germany50 giul39 india35 janos-us-ca "
    "janos-us newyork nobel-eu nobel-germany nobel-us norway pdh pioro40 polska sun ta1 ta2 zib54"
)


def imported(source, code="U-U-M-N-C-A-N-N"):
    return mpsgen.import_sndlib(source, code, "net.yaml")[0]


def native(name):
    return outside_data("sndlib", "native", f"{name}.txt")


@pytest.mark.parametrize(
    ("code", "by_hand"),
    [
        ("U-U-M-N-C-A-N-N", 2 + 20 + 0.4),  # 8 direct, 4 round
        ("U-U-M-Y-C-A-N-N", 2 + 20.4 + 3 + 7 + 1),
        ("D-B-M-N-C-A-N-N", 2 + 11 + 0.4),
        ("D-D-M-N-C-A-N-N", 2 + 11 + 0.4 + 50),
        ("U-U-E-N-C-A-N-N", 2 + 11 + 0.4 + 50),
        ("U-U-L-N-C-A-N-N", 2 + 0.5 + 7 * 11 / 6),
        ("U-U-L-N-I-A-N-N", 2 + 0.5 + 7 * 11 / 6),
        ("D-D-L-N-I-A-N-N", 2 + 0.4 + 11 + 50),
        ("U-U-M-N-S-A-N-N", 2 + 21 + 0.2),
        ("U-U-M-N-C-A-Y-N", 2 + 21 + 0.2),
        ("U-U-M-N-C-E-N-N", 2 + 11 + 0.4 + 50),
        ("U-U-M-N-C-E-Y-N", 2 + 21 + 50),
    ],
)
def test_every_setting_of_the_model(code, by_hand):
    assert mpsgen.solve(imported(write("t.txt", NATIVE), code)).cost == about(by_hand)


def test_xml_with_a_routing_unit_and_a_hop_limit():
    network = mpsgen.load(imported(write("t.xml", XML), "U-U-M-N-I-A-Y-N"))
    assert (network.demands[0].amount, network.demands[0].unit, network.demands[0].max_hops) == (6, 3, 1)
    assert emitted_optimum(network) == about(26)


@pytest.mark.parametrize(
    ("text", "code", "message"),
    [
        (NATIVE, "U-U-M-N-C-A-N-P", "survivability"),
        (NATIVE, "U-U-S-N-C-A-N-N", "single-modular"),
        (NATIVE, "U-X-M-N-C-A-N-N", "letter 2"),
        (NATIVE, "model.txt", "neither a model file nor a code"),
        (NATIVE.replace("4.00 10.00", "4.00 ten"), "UUMNCANN", 't:5: module cost must be a number, got "ten"'),
        (NATIVE.replace("2 5.00", "2 -5"), "UUMNCANN", r"t:11: demands\[0\] \(there\): amount must be at least 0"),
        (NATIVE[:300], "UUMNCANN", "cut short"),
        (XML.replace("<network", '<!DOCTYPE n [<!ENTITY a "b">]><network', 1), "UUMNCANN", "t:2: XML with a DOCTYPE"),
        ("<a>" * 99, "UUMNCANN", "nested more than 32"),
    ],
)
def test_refusals(text, code, message):
    with pytest.raises(mpsgen.InputError, match=message):
        imported(write("t", text), code)
    assert not Path("net.yaml").exists()


@pytest.mark.parametrize("text", [NATIVE, XML])
def test_other_commands_print_the_import_command(text):
    with pytest.raises(
        mpsgen.InputError, match=r"mpsgen import 'my net\.txt' --model U-U-M-N-C-A-N-N -o 'my net\.yaml'"
    ):
        mpsgen.emit(write("my net.txt", text))


@pytest.mark.parametrize("text", [NATIVE, XML])
def test_damaged_networks_give_a_model_or_a_clean_error(text):
    rng, outcomes = random.Random(1), set()
    for _ in range(300):
        Path("t").write_bytes(damaged(text.encode(), rng))
        try:
            outcomes.add(mpsgen.emit(imported("t", rng.choice(["UUMYCANN", "DBENIEYN"]))).rows > 0)
        except mpsgen.InputError as error:
            outcomes.add(str(error).startswith("t:") and "refused")
    assert outcomes == {True, "refused"}


@pytest.mark.sweep
@pytest.mark.parametrize("name", NETWORKS.split())
def test_all_26_import_and_emit(name):
    instance = imported(native(name))
    assert mpsgen.emit(instance).integers > 0
    assert len(mpsgen.load(instance).nodes) >= 10


@pytest.mark.parametrize("name", ["abilene", "atlanta", "france", "pdh", "polska"])
def test_xml_and_native_give_the_same_model(name):
    model = outside_data("sndlib", "models", "U-U-M-Y-C-A-N-N.txt")
    files = [
        mpsgen.emit(imported(source, model)).path.read_bytes()
        for source in (native(name), outside_data("sndlib", "xml", f"{name}.xml"))
    ]
    assert files[0] == files[1]


def test_model_files_say_what_their_names_say():
    from mpsgen.kinds.network.sndlib.model_code import read_model

    for path in outside_data("sndlib", "models").iterdir():
        if path.stem[4] != "S" and path.stem.endswith("-N"):
            assert "-".join(read_model(str(path))) == path.stem
        else:
            with pytest.raises(mpsgen.InputError, match=r"(survivability|single-modular capacity) .* is not supported"):
                read_model(str(path))


@pytest.mark.parametrize(
    ("name", "code", "relax", "value"),
    [
        ("abilene", "U-U-M-N-C-A-N-N", False, 194020),
        pytest.param("polska", "U-U-M-N-C-A-N-N", False, 23619, marks=pytest.mark.sweep),
        pytest.param("polska", "D-B-M-N-C-A-N-N", False, 15717, marks=pytest.mark.sweep),
        ("dfn-gwin", "U-U-M-N-C-A-N-N", True, 27467.26),
        ("cost266", "U-U-E-N-C-A-N-N", True, 20161515.66),
    ],
)
def test_published_values(name, code, relax, value):
    assert emitted_optimum(imported(native(name), code), relax=relax) == pytest.approx(value, abs=0.01)
