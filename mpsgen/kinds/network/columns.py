"""The tables of a network: the names of their sheets, their columns, and the usual headers of each."""

from mpsgen.kinds.common.tables.tariff_columns import column, with_tariff
from mpsgen.reading.tables.vocabulary import Holds, KnownColumn, Matrix, Section


def _paths(cell: str) -> list[list[str]]:
    """As in `A > B > C | A > C`."""
    return [[step.strip() for step in path.split(">")] for path in cell.split("|")]


def _ends(letters: str) -> str:
    """Headers such as `A End` and `Site A`."""
    nouns = "end, site, node, side, location, point, pop, city, endpoint, standort, knoten, ende, extrémité, nœud, "
    nouns += "noeud, extremo, nodo, sitio, sede"
    return ", ".join(f"{mark} {noun}, {noun} {mark}" for mark in letters.split() for noun in nouns.split(", "))


_FROM = KnownColumn(
    "from",
    Holds.NAME,
    f"""source, src, origin, start, ingress, von, quelle, ursprung, de, origine, départ, desde, origen,
    {_ends("a 1 from source origin start")}""",
    weak="a",
)
_TO = KnownColumn(
    "to",
    Holds.NAME,
    f"""destination, dest, dst, target, sink, end, egress, nach, ziel, senke, bis, vers, à destination, arrivée, hasta,
    hacia, destino, {_ends("b z 2 to destination target")}""",
    weak="b, z",
)
_ASIDE = """distance, length, km, latency, delay, rtt, carrier, provider, operator, vendor, supplier, technology,
    service, type, customer, application, region, entfernung, länge, anbieter, longueur, opérateur, distancia, longitud,
    proveedor"""

LINKS = Section(
    "links",
    titles="""links, link, circuits, lines, edges, arcs, lanes, connections, topology, quotes, prices, price list,
    strecken, leitungen, verbindungen, liaisons, liens, enlaces, circuitos""",
    identity=("from", "to"),
    values=("price", "tariff", "installed_size"),
    columns=with_tariff(
        _FROM,
        _TO,
        column("name", "link, circuit, lane, strecke, leitung, liaison, lien, enlace"),
        KnownColumn(
            "direction",
            Holds.WORD,
            "richtung, sens, sentido",
            choices={
                "directed": "one way, unidirectional, simplex, gerichtet, unidirectionnel, unidireccional",
                "duplex": "full duplex, symmetric, vollduplex",
                "undirected": "half duplex, shared, ungerichtet",
            },
        ),
        column(
            "price",
            "recurring, recurring cost, recurring charge, rental, rent, lease, module cost, miete, loyer, abonnement, "
            "cuota, alquiler, entgelt",
            implying={
                "each": "unit price, unit cost",
                "per month": "mrc, monthly, monthly recurring, monatspreis, monatsmiete, monatlich, mensuel, mensual",
                "per year": "arc",
            },
        ),
        column(
            "size",
            """capacity, bandwidth, bw, speed, port speed, line rate, bit rate, data rate, circuit size, truck size,
            truck capacity, port size, module, module size, module capacity, link capacity, kapazität, bandbreite,
            geschwindigkeit, capacité, débit, bande passante, capacidad, ancho de banda, velocidad""",
        ),
        column(
            "setup",
            """nrc, otc, non-recurring, install, installation, activation, connection fee, bereitstellung, einrichtung,
            einmalpreis, einmalige, einmaliger preis, frais d'accès, mise en service, frais d'installation,
            frais de mise en service, fas, instalación, alta, cuota de alta""",
        ),
        column("max_quantity", "max capacity, maximum capacity, max bandwidth, max load"),
        KnownColumn("carrier", Holds.NAME, "provider, operator, vendor, supplier, anbieter, opérateur, proveedor"),
        column("from_quantity", "from qty, commit, commitment, price break, ab menge"),
        column("usage_price", "routing cost, variable cost, usage charge"),
        column(
            "installed_size",
            """installed, installed capacity, existing, existing capacity, current capacity, pre-installed capacity,
            bestand, vorhandene kapazität, capacité existante, capacité installée, capacidad instalada,
            capacidad existente""",
        ),
        column("installed_price", "existing cost"),
    ),
    aside=_ASIDE,
    breaks=("from_quantity", "price"),
    sizes="size",
    repeats=("name", "carrier", "currency", "per", "uom"),
    bit_rates=True,
)

DEMANDS = Section(
    "demands",
    titles="""demands, demand, traffic, traffic matrix, flows, requirements, commodities, bedarf, bedarfe, verkehr,
    verkehrsmatrix, demandes, trafic, besoins, demandas, tráfico""",
    identity=("from", "to"),
    values=("amount",),
    columns=(
        _FROM,
        _TO,
        KnownColumn(
            "amount",
            Holds.QUANTITY,
            """traffic, demand, volume, load, flow, bandwidth, bw, throughput, quantity, qty, need, required,
            requirement, peak, peak traffic, peak demand, peak load, busy hour traffic, traffic demand, traffic volume,
            forecast, required bandwidth, required capacity, bandwidth required, bedarf, verkehr, menge, last,
            bandbreite, trafic, demande, besoin, débit, quantité, tráfico, demanda, cantidad, volumen,
            ancho de banda""",
            weak="capacity, value, rate, weight, tonnage",
            adds_up=True,
        ),
        KnownColumn("name", Holds.NAME, "demand name, demand id, flow name, flow id"),
        KnownColumn("paths", Holds.NAME, read=_paths),
        KnownColumn("max_hops", Holds.NUMBER, "hop limit, maximum hops"),
        KnownColumn("split", Holds.WORD),
        KnownColumn("unit", Holds.QUANTITY, other_key="uom"),
        KnownColumn("uom", Holds.UNIT, "units, unit of measure, einheit, unité, unidad"),
    ),
    aside=_ASIDE,
    matrices=(Matrix(side="from", top="to", value="amount"),),
    repeats=("uom",),
    bit_rates=True,
)

NODES = Section(
    "nodes",
    titles="nodes, sites, locations, pops, cities, knoten, standorte, nœuds, noeuds, nodos, sedes",
    identity=("node",),
    values=("x",),
    columns=(
        KnownColumn(
            "node",
            Holds.NAME,
            "name, site, location, pop, knoten, standort, nœud, noeud, nom, nodo, nombre, sede",
            "city, id",
            alias="name",
        ),
        KnownColumn("x", Holds.NUMBER, "lon, lng, long, longitude, easting, länge, längengrad, longitud"),
        KnownColumn("y", Holds.NUMBER, "lat, latitude, northing, breite, breitengrad, latitud"),
    ),
    aside=_ASIDE,
    required=False,
)
