"""Price lists as buyers keep them, each against the same purchase written as YAML."""

import datetime

import pytest

import mpsgen
from tests.reading.books import Formatted, clean, meaning, read, save
from tests.support import write

BOLTS = "Item|Qty // bolts|150"
TIERS = "{discount: all_units, tiers: [{from: 1, price: 1}, {from: 100, price: 0.7}, {from: 1000, price: 0.4}]}"


def purchase(offers, items="{name: bolts, need: 150}", more=""):
    """`offers` has a tariff by vendor, or by `vendor/item`."""
    listed = [
        f"{{vendor: {key.split('/')[0]}, item: {[*key.split('/'), 'bolts'][1]}, tariff: {tariff}}}"
        for key, tariff in offers.items()
    ]
    return clean(f"kind: purchase\nitems: [{items}]\noffers: [{', '.join(listed)}]\n{more}")


@pytest.mark.parametrize(
    "quotes",
    [
        "Supplier|Part No|Qty Break|Unit Price // Acme|bolts|1|1 // Acme|bolts|100|0.7 // Acme|bolts|1000|0.4",
        "Vendor Name|SKU|Quantity|Cost // Acme|bolts|1000|0.4 // Acme|bolts|1|1 // Acme|bolts|100|0.7",
        'Supplier|Item|Min Qty|Price // Acme|bolts|1|1 // "|"|100|0.7 // ||1000|0.4',
        "Supplier|Item|MOQ|Price each // Acme|bolts|1|1 // ||100|0.7 // ||1000|0.4",
        "Supplier|Item|Min Qty|Max Qty|Price // Acme|bolts|1|99|1 // Acme|bolts|100|999|0.7 // Acme|bolts|1000||0.4",
        "Supplier|Item|From|To|Price // Acme|bolts|1|99|1 // Acme|bolts|100|999|0.7 // Acme|bolts|1000|-|0.4",
        "Supplier|Item|Qty|Price // Acme|bolts|1 - 99|1 // Acme|bolts|100 to 999|0.7 // Acme|bolts|1,000+|0.4",
        "Supplier|Item|Qty range|Price // Acme|bolts|1\u201399 pcs|1 // ||100\u2013999 pcs|0.7 // ||>999 pcs|0.4",
        "Supplier|Item|Volume|Price // Acme|bolts|≥1|1 // ||>= 100|0.7 // ||1000 or more|0.4",
        "Supplier|Item|1+|100+|1k+ // Acme|bolts|1|0.7|0.4",
        "Supplier|Item|1|100|1000 // Acme|bolts|1|0.7|0.4",
        "Supplier|Item|1 pc|100 pcs|1,000 pcs // Acme|bolts|1|0.7|0.4",
        "Supplier|Item|1-99|100-999|1000 and up|5000+ // Acme|bolts|1|0.7|0.4|",
        "Supplier|Item|Price @1|Price @100|Price @1000 // Acme|bolts|1|0.7|0.4",
        "Supplier|Item|Qty 1+|Qty 100+|Qty 1000+ // Acme|bolts|1|0.7|0.4",
        "Supplier|Item|Price (1-99)|Price (100-999)|Price (1000+) // Acme|bolts|$1.00|$0.70|$0.40",
        "Supplier|Item|Unit price (EUR)|| // ||1+|100+|1000+ // Acme|bolts|1|0.7|0.4",
        "||Price per 100|| // Supplier|Item|1|100|1000 // Acme|bolts|100|70|40",
        "Supplier|Item|Break 1|Price 1|Break 2|Price 2|Break 3|Price 3|Break 4|Price 4 "
        "// Acme|bolts|1|1|100|0.7|1000|0.4||",
        "Supplier|Item|Price1|Qty1|Price2|Qty2|Price3|Qty3 // Acme|bolts|1|1|0.7|100|0.4|1000",
        "Supplier|Item|Qty|Price|Qty|Price|Qty|Price // Acme|bolts|1|1|100|0.7|1000|0.4",
        "Supplier|Item|Tier 1 Min Qty|Tier 1 Price|Tier 2 Min Qty|Tier 2 Price|Tier 3 Min Qty|Tier 3 Price"
        "// Acme|bolts|1|1|100|0.7|1000|0.4",
        "||Tier 1||Tier 2||Tier 3| // Supplier|Item|Qty|Price|Qty|Price|Qty|Price // Acme|bolts|1|1|100|0.7|1000|0.4",
        "Supplier|Item|From qty|List price|Discount // Acme|bolts|1|1|0% // ||100||30% // ||1000||60%",
        "Lieferant|Artikel-Nr.|ab Menge|Stückpreis (€) // Acme|bolts|1|1,00 // ||100|0,70 // ||1.000|0,40",
        "Lieferant|Artikelnummer|ab 1 Stk.|ab 100 Stk.|ab 1.000 Stk. // Acme|bolts|1,00 €|0,70 €|0,40 €",
        "Lieferant|Artikel|Staffel 1|Preis 1|Staffel 2|Preis 2|Staffel 3|Preis 3 // Acme|bolts|1|1|100|0.7|1000|0.4",
        "Fournisseur|Référence|À partir de|Prix unitaire HT // Acme|bolts|1|1 // Acme|bolts|100|0.7 "
        "// Acme|bolts|1 000|0.4",
        "Fournisseur|Réf.|1 à 99|100 à 999|1000 et plus // Acme|bolts|1|0.7|0.4",
        "Proveedor|Código de artículo|Desde|Hasta|Precio unitario // Acme|bolts|1|99|1 // ||100|999|0.7 // ||1000||0.4",
        "Proveedor|Producto|de 1 a 99|de 100 a 999|1000 o más // Acme|bolts|1|0.7|0.4",
        "Price list 2026 // Supplier:|Acme // // Part|1+|100+|1000+ // bolts|1|0.7|0.4 // // Prices exclude VAT.",
        "Supplier|Item|Qty|Price // Acme // |bolts|1|1 // ||100|0.7 // ||1000|0.4 // Total|||2.1",
    ],
)
def test_price_breaks_in_every_shape(quotes):
    assert read({"Needs": BOLTS, "Quotes": quotes}) == (purchase({"Acme": TIERS}), "")


@pytest.mark.parametrize(
    ("columns", "cells", "tariff"),
    [
        ("Price (per 100)", "12", "{price: 0.12}"),
        ("Price/1000", "120", "{price: 0.12}"),
        ("Price per 1,000 pcs", "120", "{price: 0.12}"),
        ("Cost per thousand", "120", "{price: 0.12}"),
        ("Price (USD/100)", "12", "{price: 0.12}"),
        ("Price /C", "12", "{price: 0.12}"),
        ("Unit price (per 100)", "12", "{price: 0.12}"),
        ("Preis je 100 St.", "12,00", "{price: 0.12}"),
        ("Prix HT / 100", "12", "{price: 0.12}"),
        ("Prix le cent", "12", "{price: 0.12}"),
        ("Precio por millar", "120", "{price: 0.12}"),
        ("EUR/100", "12", "{price: 0.12}"),
        ("Price (cents)", "12", "{price: 0.12}"),
        ("Price (k€)", "1.5", "{price: 1500}"),
        ("Price per dozen", "6", "{price: 0.5}"),
        ("Price per dozen", "10", "{packs: [{size: 12, price: 10, divisible: true}]}"),
        ("Price", "12.00/100", "{price: 0.12}"),
        ("Price", "€12 per 100", "{price: 0.12}"),
        ("Price", "0.12 ea", "{price: 0.12}"),
        ("Preis", "12,- €", "{price: 12}"),
        ("Unit Price|Per", "12|100", "{price: 0.12}"),
        ("Preis|PE", "120|1000", "{price: 0.12}"),
        ("Price|Price unit", "12|per 100", "{price: 0.12}"),
        ("Price|UoM", "12|100 pcs", "{price: 0.12}"),
        ("Price|UoM", "12|C", "{price: 0.12}"),
        ("Price|UoM", "0.12|EA", "{price: 0.12}"),
        ("Price|Unit", "12|Box of 100", "{packs: [{size: 100, price: 12}]}"),
        ("Unit price|Unit", "12|100/box", "{packs: [{size: 100, price: 12}]}"),
        ("Pack size|Price", "100|12", "{packs: [{size: 100, price: 12}]}"),
        ("Pack size|Price", "box of 100|12", "{packs: [{size: 100, price: 12}]}"),
        ("Pack qty|Unit price", "100|0.12", "{packs: [{size: 100, price: 12}]}"),
        ("Units per box|Price per box", "100|12", "{packs: [{size: 100, price: 12}]}"),
        ("VPE|Preis pro 1000", "100|120", "{packs: [{size: 100, price: 12}]}"),
        ("Pack size|Pack price|MOQ (packs)", "100|12|3", "{packs: [{size: 100, price: 12}], min_quantity: 300}"),
        (
            "Price|MOQ|Order Multiple|In Stock",
            "1|50|25|900",
            "{price: 1, min_quantity: 50, multiple: 25, max_quantity: 900}",
        ),
        ("Price|Min. order qty|Stock|Capacity", "1|50 pcs|900|700", "{price: 1, min_quantity: 50, max_quantity: 700}"),
        ("Preis|Mindestbestellmenge|Lagerbestand", "1|keine|ja", "{price: 1}"),
        ("Price|In stock", "1|No", "{price: 1, max_quantity: 0}"),
        ("Price|MOQ (thousands)", "1|2", "{price: 1, min_quantity: 2000}"),
        ("Price|Discount", "1|10%", "{price: 0.9}"),
        ("Listenpreis|Rabatt in %", "2|12,5", "{price: 1.75}"),
        ("Price|Tooling|Lead time (days)|Notes|Line total", "1|40|14|by road|150", "{price: 1, setup: 40}"),
        ("Qty|Price", "150|1", "{price: 1}"),
        (
            "1-99|100-499",
            "1|0.7",
            "{discount: all_units, max_quantity: 499, tiers: [{from: 1, price: 1}, {from: 100, price: 0.7}]}",
        ),
        ("<100|100+", "1|0.7", "{discount: all_units, tiers: [{from: 0, price: 1}, {from: 100, price: 0.7}]}"),
        ("up to 99|over 99", "1|0.7", "{discount: all_units, tiers: [{from: 0, price: 1}, {from: 100, price: 0.7}]}"),
        ("Price|Price 100+", "1|0.7", "{discount: all_units, tiers: [{from: 0, price: 1}, {from: 100, price: 0.7}]}"),
        (
            "Price|Qty 2|Price 2",
            "1|100|0.7",
            "{discount: all_units, tiers: [{from: 0, price: 1}, {from: 100, price: 0.7}]}",
        ),
        ("1+|100+", "n/a|0.7", "{price: 0.7, min_quantity: 100}"),
        (
            "Break type|0+|100+",
            "Incremental|1|0.7",
            "{discount: incremental, tiers: [{from: 0, price: 1}, {from: 100, price: 0.7}]}",
        ),
        ("Box of 50|Box of 500", "11|82", "{packs: [{size: 50, price: 11}, {size: 500, price: 82}]}"),
        (
            "Pack size|Unit price 50+|Unit price 500+",
            "50|1|0.7",
            "{discount: all_units, multiple: 50, tiers: [{from: 50, price: 1}, {from: 500, price: 0.7}]}",
        ),
    ],
)
def test_what_a_price_is_for(columns, cells, tariff):
    quotes = f"Supplier|Item|{columns} // Acme|bolts|{cells}"
    assert read({"Needs": BOLTS, "Quotes": quotes}) == (purchase({"Acme": tariff}), "")


@pytest.mark.parametrize("format", ["xlsx", "xls"])
@pytest.mark.parametrize(
    ("cell", "price"),
    [
        (Formatted(12, '0.00" /100"'), "0.12"),
        (Formatted(120, '#,##0.00\\ "€ per 1000"'), "0.12"),
        (Formatted(1234567, '#,##0,"K"'), "1234567"),
        (Formatted(1.5, '0.0"k"'), "1500"),
        (
            Formatted(1.23456789012345, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'),
            "1.23456789012345",
        ),
        (Formatted(2, "[Red]0.00;[Blue]-0.00"), "2"),
    ],
)
def test_cell_formats(cell, price, format):
    quotes = [["Supplier", "Item", "Price"], ["Acme", "bolts", cell]]
    assert read({"Needs": BOLTS, "Quotes": quotes}, format) == (purchase({"Acme": f"{{price: {price}}}"}), "")


@pytest.mark.parametrize(
    ("needs", "quotes", "need", "tariff"),
    [
        ("Material|Need (t) // steel|2", "Price per kg // 0.8", 2, "{price: 800}"),
        (
            "Material|Bedarf in kg // steel|2000",
            "Preis (€/t)|MOQ (t) // 800|1.5",
            2000,
            "{price: 0.8, min_quantity: 1500}",
        ),
        (
            "Material|Qty|Unit // steel|2000|kg",
            "Unit price|UoM|MOQ // 800|t|1",
            2000,
            "{price: 0.8, min_quantity: 1000}",
        ),
        (
            "Material|Qty // steel|2 t // steel|500 kg",
            "Pack size|Price // 25 kg|20",
            2500,
            "{packs: [{size: 25, price: 20}]}",
        ),
        ("Material|Qty (kg) // steel|90", "Bag size (g)|Price/kg // 500|2", 90, "{packs: [{size: 0.5, price: 1}]}"),
        ("Material|Qty (kg) // steel|90", "Price|Unit // 20|25 kg bag", 90, "{packs: [{size: 25, price: 20}]}"),
        ("Material|Qty (kg) // steel|90", "Price per 100 kg // 50", 90, "{price: 0.5}"),
        ("Material|Qty (kg) // steel|90", "Pack (lb)|Price // 50|9", 90, "{packs: [{size: 22.6796185, price: 9}]}"),
        ("Material|Qty // |litres // steel|90", "Price (€/ml) // 0.01", 90, "{price: 10}"),
        ("Material|Qty|UoM // steel|90|M", "Price|UoM // 500|km", 90, "{price: 0.5}"),
        ("Material|Qty|UoM // steel|9|box", "Price per box // 5", 9, "{price: 5}"),
        ("Material|Need ('000s) // steel|2", "Price // 1", 2000, "{price: 1}"),
        ("Material|Qty (x1000) // steel|2", "Price // 1", 2000, "{price: 1}"),
        ("Material|Qty (1000 pcs) // steel|2", "Price // 1", 2000, "{price: 1}"),
        ("Material|Menge in Tsd. // steel|2", "Price // 1", 2000, "{price: 1}"),
        ("Material|Cantidad (miles) // steel|2", "Price // 1", 2000, "{price: 1}"),
        ("Material|Annual volume // steel|2.5k", "Price // 1", 2500, "{price: 1}"),
        ("All quantities in tonnes // Material|Qty // steel|2", "Price per kg // 0.8", 2, "{price: 800}"),
    ],
)
def test_units_are_converted(needs, quotes, need, tariff):
    header, row = quotes.split("//")
    found = read({"Needs": needs, "Quotes": f"Supplier|Item|{header} // Acme|steel|{row}"})
    assert found == (purchase({"Acme/steel": tariff}, f"{{name: steel, need: {need}}}"), "")


TWO_ITEMS = "{name: bolts, need: 150}, {name: nuts, need: 100}"
BOM = "Item|Qty // bolts|150 // nuts|100"
BIDS = {"Acme/bolts": "{price: 1}", "Bolt Co/bolts": "{price: 0.9}", "Bolt Co/nuts": "{price: 0.2}"}


@pytest.mark.parametrize(
    "sheets",
    [
        {"BOM": BOM, "Bids": "Item|Acme|Bolt Co // bolts|1|0.9 // nuts|No Bid|0.2 // Total|1|1.1"},
        {"BOM": BOM, "Bids": "|Acme|Bolt Co|Lowest // bolts|1|0.9|0.9 // nuts|\u2014|0.2|0.2"},
        {"BOM": BOM, "Bids": "Item|Acme (per 100)|Bolt Co // bolts|100|0.9 // nuts|kein Angebot|0.2"},
        {"BOM": BOM, "Bids": "Item|Acme Price|Bolt Co Price|Target price // bolts|1|0.9|0.5 // nuts|N/Q|0.2|0.1"},
        {"BOM": BOM, "Bids": "Item|Price (Acme)|Price (Bolt Co) // bolts|1|0.9 // nuts|sin oferta|0.2"},
        {"BOM": BOM, "Bids": "Item|Unit price| // |Acme|Bolt Co // bolts|1|0.9 // nuts|x|0.2"},
        {
            "BOM": BOM,
            "Bids": "|Acme||Bolt Co| // Item|Price|Lead time|Price|Lead time // bolts|1|3|0.9|5 // nuts|||0.2|5",
        },
        {
            "BOM": BOM,
            "Bids": "Item|Qty|Acme||Bolt Co| // ||Unit price|Total|Unit price|Total // bolts|150|1|150|0.9|135 "
            "// nuts|100|||0.2|20",
        },
        {"BOM": BOM, "Bids": "Supplier|bolts|nuts // Acme|1|declined // Bolt Co|0.9|0.2"},
        {"Sheet1": "Bid tabulation // Item|Description|Qty|Acme|Bolt Co // bolts|M8|150|1|0.9 // nuts|M8|100|n/a|0.2"},
        {"Sheet1": "Item|Qty|Supplier|Price // bolts|150|Acme|1 // ||Bolt Co|0.9 // nuts|100|Bolt Co|0.2"},
        {"Sheet1": BOM, "Acme": "Item|Price // bolts|1", "Bolt Co": "Part|Unit cost // bolts|0.9 // nuts|0.2"},
        {
            "Parts": "Item|Qty|Unit cost // bolts|150|1 // nuts|100|1",
            "Acme quote": "Item|Price // bolts|1",
            "Prices Bolt Co 2026": "Item|Price // bolts|0.9 // nuts|0.2",
        },
        {
            "Stückliste": "Pos|Artikel|Bezeichnung|Menge // 1|bolts|Schraube|100 // 2|nuts|Mutter|100 "
            "// 3|bolts|Schraube|50 // Summe|||250",
            "Angebote": "Anbieter|Artikel|Preis // Acme|bolts|1 // |nuts|auf Anfrage // Bolt Co|bolts|0,90 "
            "// |nuts|0,20",
        },
        {
            "BOM": "Item|Part Number|Qty // 1|bolts|150 // 2|nuts|100 // ||250",
            "Quotes": "Supplier ID|Supplier Name|Part Number|Price // 7|Acme|bolts|1 // 8|Bolt Co|bolts|0.9 "
            "// 8|Bolt Co|nuts|0.2",
        },
        {
            "BOM": "Designation|Nb // bolts|150 // nuts|100",
            "Quotes": "Wer|Designation|Netto // Acme|bolts|1 // Bolt Co|bolts|0.9 // Bolt Co|nuts|0.2",
            "Settings": "Key|Value // columns.need|Nb // tables.columns.vendor|Wer // columns|price: Netto",
        },
    ],
)
def test_arrangements_of_bids(sheets):
    assert read(sheets)[0] == purchase(BIDS, TWO_ITEMS)


def test_a_bid_matrix_with_breaks_and_terms_for_each_vendor():
    bids = """|Acme|||Bolt Co|
        Item|MOQ|1+|100+|1+|50+
        bolts|20|1|0.7|0.9|0.8
        Shipping||5||7|"""
    offers = {
        "Acme": "{discount: all_units, min_quantity: 20, tiers: [{from: 1, price: 1}, {from: 100, price: 0.7}]}",
        "Bolt Co": "{discount: all_units, tiers: [{from: 1, price: 0.9}, {from: 50, price: 0.8}]}",
    }
    vendors = "vendors: [{name: Acme, shipping: {price: 5}}, {name: Bolt Co, shipping: {price: 7}}]"
    assert read({"BOM": BOLTS, "Bids": bids})[0] == purchase(offers, more=vendors)


ACME = "Supplier|Item|Price // Acme|bolts|1"
REBATE = "discounts: [{by: spend, tiers: [{from: 10000, percent: 5}, {from: 25000, percent: 8}]}]"


@pytest.mark.parametrize(
    ("rows", "terms"),
    [
        (
            "Supplier|Shipping|Free over|Min order value // Acme|4.95|50|25",
            "min_spend: 25, shipping: {price: 4.95, free_from: 50}",
        ),
        (
            "Lieferant|Versandkosten|Versandkostenfrei ab|Mindestbestellwert // ACME|4,95 €|50 €|-",
            "shipping: {price: 4.95, free_from: 50}",
        ),
        ("Fournisseur|Frais de port|Franco de port // Acme|4.95|50", "shipping: {price: 4.95, free_from: 50}"),
        ("Proveedor|Gastos de envío|Pedido mínimo (€) // Acme|gratis|25", "min_spend: 25, shipping: {price: 0}"),
        (
            "Name|Order fee|Capacity|Max share|Min share // Acme|20|2500|60%|0.1",
            "setup: 20, max_quantity: 2500, max_share: 0.6, min_share: 0.1",
        ),
        ("Vendor|Max spend|MOQ|Max share (%) // Acme|900|10|60", "max_spend: 900, min_quantity: 10, max_share: 0.6"),
        ("Vendor|Spend from|Discount % // Acme|25000|8 // |10000|5", REBATE),
        ("Vendor|Min spend|Rebate // Acme|10000|5% // Acme|25000|8%", REBATE),
        ("Vendor|10000+|25000+ // Acme|5%|8%", REBATE),
        ("Vendor|Discount from $10,000|Discount from $25,000 // Acme|5%|8%", REBATE),
        ("Vendor|Threshold 1|Discount 1|Threshold 2|Discount 2 // Acme|10000|5%|25000|8%", REBATE),
        ("Vendor|Order value|Discount // Acme|0-9,999|0% // |10,000-24,999|5% // |25,000+|8%", REBATE),
        (
            "Vendor|By|From|Percent|Counts|Applies to|Over|Mode // Acme|quantity|10|2|bolts|bolts|horizon|all units",
            "discounts: [{by: quantity, counts: [bolts], applies_to: [bolts], "
            "over: horizon, tiers: [{from: 10, percent: 2}]}]",
        ),
        ("Vendor|Freight per kg // Acme|0.4", "charges: [{by: weight, tariff: {price: 0.4}}]"),
        (
            "Vendor|Truck size (t)|Price|Divisible // Acme|1|180| // |0.001|0.4|yes",
            "charges: [{by: weight, tariff: {packs: [{size: 1000, price: 180}, "
            "{size: 1, price: 0.4, divisible: true}]}}]",
        ),
        (
            "Vendor|Up to (kg)|Postage // Acme|5|4.95 // |20|9",
            "charges: [{by: weight, tariff: {choose_one: true, "
            "packs: [{size: 5, price: 4.95}, {size: 20, price: 9}]}}]",
        ),
        (
            "Vendor|Weight from (kg)|Price per 100 kg // Acme|0|50 // |500|40",
            "charges: [{by: weight, tariff: {discount: all_units, tiers: [{from: 0, price: 0.5}, "
            "{from: 500, price: 0.4}]}}]",
        ),
    ],
)
def test_vendors_terms(rows, terms):
    needs, item = "Item|Qty|Weight (kg) // bolts|150|", "{name: bolts, need: 150}"
    if "weight" in terms:
        needs, item = f"{needs}0.02", "{name: bolts, need: 150, weight: 0.02}"
    found, _ = read({"Needs": needs, "Quotes": ACME, "Terms": rows})
    assert found == purchase({"Acme": "{price: 1}"}, item, f"vendors: [{{name: Acme, {terms}}}]")


@pytest.mark.parametrize("title", ["Extended prices", "All bids are lump sum"])
def test_a_title_that_makes_prices_totals_is_warned_of(title):
    assert f'"{title}" was not read' in read({"Bids": f"{title} // Item|Qty|Acme|Bolt // bolts|150|165|180"})[1]


def test_a_volume_that_may_be_spend_or_units_is_warned_of():
    def warnings(header):
        return read({"Needs": BOLTS, "Quotes": ACME, "Rebates": f"Vendor|{header}|Rebate // Acme|200|10%"})[1]

    assert '"Volume": it is read as spend' in warnings("Volume")
    assert warnings("Volume (units)") == warnings("Volume (EUR)") == ""


def test_terms_in_the_quotes_and_in_several_sheets_join():
    sheets = {
        "Needs": "Item|Qty|Whole|Group|Max vendors|Shortage cost|On hand // bolts|150|yes|steel|1|9|20",
        "Quotes": "Supplier|Item|Price|Shipping // Acme|bolts|1|5",
        "Rebates": "Supplier|From|Rebate % // Acme|10000|5 // Acme|25000|8",
        "Settings": "Max vendors|2 // Exact|yes",
    }
    item = "{name: bolts, need: 150, whole: true, group: steel, max_vendors: 1, unmet_price: 9, opening_stock: 20}"
    more = f"vendors: [{{name: Acme, shipping: {{price: 5}}, {REBATE}}}]\nmax_vendors: 2\nexact: true"
    assert read(sheets) == (purchase({"Acme": "{price: 1}"}, item, more), "")


@pytest.mark.parametrize(
    ("needs", "periods"),
    [
        ("Item|Jan|Feb|Mar|Total|Holding cost // bolts|90||74|164|0.2", "[Jan, Feb, Mar]"),
        ("Item|Need Jan 26|Need Feb 26|Need Mar 26|Holding // bolts|90|0|74|0.2", "[Jan 26, Feb 26, Mar 26]"),
        ("Artikel|Bedarf|||Lagerkosten // |KW 1|KW 2|KW 3| // bolts|90|-|74|0.2", "[KW 1, KW 2, KW 3]"),
        ("Article|Nov.|Déc.|Janv.|Coût de stockage // bolts|90||74|0.2", "[Nov, Déc, Janv]"),
        ("Item|Q1 2026|Q2 2026|Q3 2026|Holding // bolts|90||74|0.2", "[Q1 2026, Q2 2026, Q3 2026]"),
        ("Item|2026-01|2026-02|2026-03|Holding // bolts|90||74|0.2", "[2026-01, 2026-02, 2026-03]"),
        ("Item|1|2|3|Holding // bolts|90||74|0.2", "['1', '2', '3']"),
        ("Item|Month|Qty|Holding // bolts|Jan|74|0.2 // |Nov|90| // |Dec|0|", "[Nov, Dec, Jan]"),
        (
            [
                ["Item", *(datetime.date(2026, month, 1) for month in (1, 2, 3)), "Holding per year"],
                ["bolts", 90, 0, 74, 2.4],
            ],
            "[2026-01-01, 2026-02-01, 2026-03-01]",
        ),
    ],
)
def test_needs_by_period(needs, periods):
    found, _ = read({"Needs": needs, "Quotes": ACME}, "csv" if isinstance(needs, str) else "xlsx")
    assert found == purchase(
        {"Acme": "{price: 1}"}, "{name: bolts, need: [90, 0, 74], holding: 0.2}", f"periods: {periods}"
    )


def test_offers_by_period_and_their_lead_times():
    sheets = {
        "Needs": "Item|Jan|Feb|Mar // bolts|1|2|3",
        "Quotes": "Supplier|Item|Price|Lead time (days)|Valid in // Acme|bolts|2|45| // Acme|bolts|1|0|Jan-Feb",
        "Bolt Co": "Item|Feb|Mar // bolts|3|4",
    }
    offers = [
        (o["vendor"], o.get("lead_time"), o.get("periods"), o["tariff"]["price"])
        for o in read(sheets, "xlsx")[0]["offers"]
    ]
    assert offers == [
        ("Acme", 2, None, 2),
        ("Acme", None, ("Jan", "Feb"), 1),
        ("Bolt Co", None, ("Feb",), 3),
        ("Bolt Co", None, ("Mar",), 4),
    ]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Quotes": "Supplier|Item|Price|Currency|Shipping // Acme|bolts|1|EUR| // Bolt Co|bolts|2|gbp|10"},
        {
            "Quotes": "Supplier|Item|Price // Acme|bolts|€1 // Bolt Co|bolts|£2",
            "Vendors": "Name|Shipping // Bolt Co|10",
        },
        {
            "Quotes": "Supplier|Item|Price // Acme|bolts|1 // Bolt Co|bolts|2",
            "Vendors": "Name|Currency|Shipping // Bolt Co|GBP|10",
        },
        {"Acme": "Item|Price (EUR) // bolts|1", "Bolt Co": "All prices in GBP // Item|Price // bolts|2 // Shipping|10"},
        {"Quotes": "Item|Acme|Bolt Co (£) // bolts|1|2", "Vendors": "Name|Shipping (GBP) // Bolt Co|10"},
    ],
)
@pytest.mark.parametrize(
    "settings",
    [
        {"Settings": "currency|EUR // rates.GBP|1.25"},
        {"Settings": "Setting|Value // Währung|€ // rates|{GBP: 1.25}"},
        {"Settings": "currency|EUR", "Rates": "Currency|Rate // GBP|1,25"},
    ],
)
def test_currencies_are_converted(sheets, settings):
    expected = purchase(
        {"Acme": "{price: 1}", "Bolt Co": "{price: 2.5}"}, more="vendors: [{name: Bolt Co, shipping: {price: 12.5}}]"
    )
    assert read({"Needs": BOLTS} | sheets | settings)[0] == expected


def test_several_files_each_name_their_vendor():
    save({"Sheet1": "Artikelnr.|Nettopreis|Listenpreis // bolts|1|2"}, name="acme")
    write("bolt-co.csv", "Item,Price\nbolts,£2\n")
    write("vendors.csv", "Supplier,Setup\nBolt Co,0\n")
    text = """{kind: purchase, items: [{name: bolts, need: 150}], offers: [acme.xlsx, bolt-co.csv],
        vendors: vendors.csv,
        currency: EUR, rates: {GBP: 1.17}, tables: {columns: {price: Nettopreis}}}"""
    loaded = mpsgen.load(write("p.yaml", text))
    assert [(offer.vendor, str(offer.tariff.price)) for offer in loaded.offers] == [("acme", "1"), ("Bolt Co", "2.34")]
    assert {path.name for path in loaded.input_files()} == {"p.yaml", "acme.xlsx", "bolt-co.csv", "vendors.csv"}


@pytest.mark.parametrize(
    ("quotes", "question"),
    [
        ("List price|Net price // 2|1", r'cell D1: "List price" and "Net price" could both be the price.*columns'),
        ("Price|Cost // 2|1", "could both be the price"),
        ("Price 1|Price 2 // 2|1", "could both be the price"),
        ("Price 2025|Price 2026 // 2|1", "has no periods.*give column C {left_out"),
        ("Price (per box) // 12", r'cell C1: "Price \(per box\)": how many units is a box\? Add a "Pack size" column'),
        ("Size (mm)|Price // 8|0.1", "cell C1: .*is this the size of a pack.*give column C {left_out"),
        ("Pack size|Price // 25 kg|9", "cell C2: size is in kg, but the need has no unit.*units"),
        ("Price per 100|Per // 12|1000", "cell D2: price is per 100 .* but per 1000"),
        ("Price|Discount // 1|10", "cell D2: .*a percentage, or a sum of money"),
        ("Price|Discount % // 1|0.1", r"0.1% or 10.0%\?"),
        ("Net price|Discount // 1|10%", "already taken off"),
        ("Qty|Price // 500|1", "cell C1: .*the least order, a pack or the stock"),
        ("Pack size|1+|10+ // 50|9|8", "does it count packs or units"),
        ("1-100|50-200 // 1|0.7", "starts at 50, but the one before ends at 100"),
        ("Price|Setup per unit // 1|2", "paid once, not for each unit"),
        ("Price // 1-2", 'cell C2: price "1-2" is not a number'),
        ("Price // 1.00 + VAT", "is not a number"),
        ("Price // #N/A", "is not a number"),
        ("Price|MOQ // 1|1,000", "ambiguous"),
        ("Price|Currency // $1|EUR", "rates"),
        ("Preisli // 1", 'lacks price.*"Preisli".*key: price'),
        ("Price // 1 // Acme|bolts|2", "cell A3: this row repeats line 2"),
        ("Price|UoM // 1|kg // Bolt Co|bolts|1|t", "What unit is the need in"),
        ("Price|UoM // 1|box // Bolt Co|bolts|1|each", "What unit is the need in"),
    ],
)
def test_a_doubt_is_a_question(quotes, question):
    header, rows = quotes.split("//", 1)
    with pytest.raises(mpsgen.InputError, match=question):
        read({"Needs": BOLTS, "Quotes": f"Supplier|Item|{header} // Acme|bolts|{rows}"})


@pytest.mark.parametrize(
    ("sheets", "question"),
    [
        (
            {"Needs": "Item|Qty (kg) // bolts|1", "Quotes": "Supplier|Item|Price per m // Acme|bolts|1"},
            "how many kg is one m",
        ),
        (
            {"Needs": "Item|Qty (kg) // bolts|1", "Quotes": "Supplier|Item|Pack|Unit price // Acme|bolts|25|1"},
            "for a pack, or for one kg",
        ),
        ({"Needs": "Item|Qty|Demand // bolts|1|2", "Quotes": ACME}, "could both be the need"),
        ({"Needs": "Item|Qty // bolts|", "Quotes": ACME}, "need is missing"),
        ({"Needs": "Item|Qty // bolt|1 // nuts|1", "Quotes": f"{ACME} // Acme|nuts|1"}, 'Did you mean "bolt"'),
        ({"Needs": BOLTS, "Quotes": "Wer|Item|Price // Acme|bolts|1"}, 'no column names the vendor. Is it "Wer"'),
        (
            {"Needs": BOM, "Quotes": "Supplier|Item|Price|Shipping // Acme|bolts|1|5 // Acme|nuts|1|7"},
            "one for its whole order",
        ),
        ({"Sheet1": BOLTS, "Sheet2": BOM, "Quotes": ACME}, "several sheets could hold the items"),
        (
            {"Needs": BOLTS, "Quotes": "Vendor|Part|Description|Qty|Price // A|bolts|M6|1|1 // A||Washer|1|0.1"},
            "cell B3: .*item is missing",
        ),
        ({"Needs": BOLTS, "Quotes": ACME, "Terms": "Vendor|Item|Discount // Acme|bolts|5%"}, "on these items only"),
        ({"Needs": BOLTS, "Quotes": "Item|Acme total|Bolt total // bolts|165|180"}, "lacks price"),
        ({"Needs": BOLTS}, "no table holds the offers"),
        (
            {"Needs": "Item|P1|P2 // bolts|1|2", "Quotes": "Supplier|Item|Price|Lead time (days) // Acme|bolts|1|3"},
            "how many periods is a day",
        ),
        (
            {"Needs": BOLTS, "Quotes": ACME, "Settings": "max vendor|1"},
            'cell A1: unknown key "max vendor". Did you mean',
        ),
        (
            {"Needs": BOLTS, "Quotes": ACME, "Settings": "max vendors|many"},
            "cell B1: max_vendors must be a whole number",
        ),
        ({"Needs": BOLTS, "Quotes": ACME, "Settings": "columns.price|Netto"}, 'no table has the header "Netto"'),
        ({"Needs": BOLTS, "Quotes": ACME, "Settings": "columns.prise|Price"}, 'no column has the key "prise"'),
        ({"Needs": BOLTS, "Quotes": ACME, "Settings": "rates.GBP|0"}, "must be above 0"),
        ({"Needs": BOLTS, "Quotes": "Supplier|Item|Price // Acme|bolts|£1", "Settings": "currency|EUR"}, "rates"),
        (
            {"Needs": BOLTS, "Quotes": ACME, "Terms": "Vendor|From|Discount // Acme|1|5% // |9|120%"},
            "Terms.csv:3: cell C3: .*percent",
        ),
        ({"Sheet1": "a|b // 1|2"}, 'lacks price. Is one of B "b" meant'),
    ],
)
def test_a_doubt_about_several_sheets_is_a_question(sheets, question):
    with pytest.raises(mpsgen.InputError, match=question):
        read(sheets)


@pytest.mark.parametrize(
    ("sheets", "warning"),
    [
        ({"Quotes": f"{ACME} // Bolt Co|bolts|0"}, 'cell C3: the price of "bolts" is 0'),
        ({"Quotes": f"{ACME} // Bolt Co|bolts|$ -"}, "cell C3: the dash is read as no bid"),
        ({"Quotes": f"{ACME} // B|bolts|1.1 // C|bolts|95"}, "cell C4: .*far from the others: 95 a unit"),
        ({"Quotes": f"{ACME} // B|bolts|0.1"}, "cell C3: .*far from the others: 0.1 a unit"),
        ({"Quotes": f"{ACME} // B|Bolts|1"}, '"Bolts" is read as the item "bolts"'),
        ({"Quotes": f"{ACME} // B|bolt|1"}, 'no item "bolt" under items. Did you mean "bolts"'),
        ({"Quotes": f"{ACME} // B|screws|#REF!"}, 'not needed were left out: "screws"'),
        ({"Quotes": f"{ACME} // Minimum order 500 pieces."}, "the note .* was not read"),
        ({"Quotes": "Supplier|Item|Price|Notes // Acme|bolts|1|min. 500 pcs"}, "cell D2: the note .* was not read"),
        ({"Quotes": "Supplier|Item|Price|Surcharge // Acme|bolts|1|0.1"}, 'column "Surcharge" was ignored'),
        ({"Quotes": "Supplier|Item|Price|Status // Acme|bolts|1|ended"}, 'column "Status" was ignored'),
        ({"Quotes": "Supplier|Item|Size|Price|Min // Acme|bolts|100|50|10"}, '"Min" forces a purchase of 10 packs'),
        (
            {"Quotes": "Supplier|Item|Price|MOQ|Stock // Acme|bolts|1|500|20"},
            "stock of 20 is below the minimum order of 500",
        ),
        ({"Quotes": "Supplier|Item|1-9|50+ // Acme|bolts|2|1"}, "no range covers the quantities between 9 and 50"),
        ({"Quotes": "Supplier|Item|Price per kg // Acme|bolts|1"}, "the need has no unit, so it is read in kg"),
        ({"Quotes": "Supplier|Item|Price /M // Acme|bolts|1"}, "M is read as a thousand"),
        ({"Quotes": "Supplier|Item|Description|Price // A|bolts|M6, box of 100|12"}, "cell C2: .* names a pack"),
        ({"Quotes": ACME, "Needs": "Item|Grade|Qty // bolts|A2|1 // bolts|A4|2"}, 'they differ in "Grade"'),
        ({"Quotes": ACME, "Terms": "Vendor|Shipping|Free over // Acme|50|0"}, "free from 0, so always"),
        (
            {"Quotes": "Supplier|Item|Price|Lead time // A|bolts|1|14", "Needs": "Item|Jan|Feb // bolts|1|1"},
            "14 periods ends after the last",
        ),
        ({"Quotes": f"Prices per 100 // {ACME}"}, "are read as per 100"),
        ({"Quotes": ACME, "Old quotes": "Supplier|Item|Price // B|bolts|1"}, '"Old quotes" was ignored: its name says'),
        ({"Quotes": ACME, "Extras": "what|how much // duty|4"}, 'sheet "Extras" was ignored'),
    ],
)
def test_what_looks_wrong_is_warned_of(sheets, warning):
    with pytest.warns(mpsgen.MpsgenWarning, match=warning):
        mpsgen.load(save({"Needs": BOLTS} | sheets, "csv"))


def test_a_vendor_or_an_item_may_be_called_total():
    sheets = {
        "Needs": "Item|Qty // Total Quartz|150 // Total|150",
        "Quotes": "Supplier|Item|Price // Total|Total Quartz|1",
    }
    assert read(sheets) == (purchase({"Total/Total Quartz": "{price: 1}"}, "{name: Total Quartz, need: 150}"), "")


def test_columns_that_change_no_plan_keep_the_fingerprint_of_a_table_without_them():
    plain = mpsgen.load(save({"Needs": "name|need // bolts|150", "Quotes": "vendor|item|price // Acme|bolts|1"}, "csv"))
    sheets = {
        "Needs": "name|need|Part No|Category|Weight (kg)|Unit // bolts|150|B-1|steel|0.02|pcs",
        "Quotes": "vendor|item|Price (EUR)|Supplier|SKU|Lead time|Qty // Acme|bolts|1|A Ltd|77|3|150",
    }
    assert mpsgen.load(save(sheets, "csv")).fingerprint() == plain.fingerprint()


def test_a_folder_of_workbooks_goes_by_the_names_of_its_files(tmp_path):
    (tmp_path / "order").mkdir()
    save({"Sheet1": "Item|Qty|Unit cost // bolts|150|2"}, name="order/bom")
    save({"Tabelle1": "Artikel|Preis // bolts|1"}, name="order/Acme")
    assert meaning(mpsgen.load("order")) == purchase({"Acme": "{price: 1}"})


@pytest.mark.parametrize(
    ("quotes", "tariff"),
    [
        ("Price (100 pcs) // 12", "{price: 0.12}"),
        ("Price per box of 50 // 12", "{packs: [{size: 50, price: 12}]}"),
        ("Price|UOM // 12|BX/100", "{packs: [{size: 100, price: 12}]}"),
        ("Price|Stock // 1|-", "{price: 1, max_quantity: 0}"),
        ("Price|Availability // 1|900 In Stock", "{price: 1, max_quantity: 900}"),
        ("Price|Stock // 1|500+", "{price: 1, max_quantity: 500}"),
        ("Tier|Min Qty|Price // 1|1|1 // ||2|100|0.7 // ||3|1000|0.4", TIERS),
        ("Up to|Price // 99|1 // ||999|0.7 // |||0.4", TIERS.replace("from: 1,", "from: 0,")),
        ("Price|Discount 100+|Discount 1000+ // 1|30%|60%", TIERS.replace("from: 1,", "from: 0,")),
    ],
)
def test_rarer_shapes(quotes, tariff):
    header, rows = quotes.split("//", 1)
    found, _ = read({"Needs": BOLTS, "Quotes": f"Supplier|Item|{header} // Acme|bolts|{rows}"})
    assert found == purchase({"Acme": tariff})


def test_periods_down_and_items_across():
    found, _ = read({"Needs": "Month|bolts|nuts|Total // Jan|1|2|3 // Feb|3|4|7 // Total|4|6|10", "Quotes": ACME})
    items = "{name: bolts, need: [1, 3]}, {name: nuts, need: [2, 4]}"
    assert found == purchase({"Acme": "{price: 1}"}, items, "periods: [Jan, Feb]")


@pytest.mark.parametrize(
    ("sheets", "cost"),
    [
        ({"Needs": "Item|Jan|Feb|Mar|Q1 // bolts|50|50|50|150", "Quotes": ACME}, 150),
        ({"Needs": "Item|Qty // bolts|100 // |100 // bolts|50", "Quotes": ACME}, 150),
        ({"Needs": "Item|Qty|Unit // bolts|2|kpcs", "Quotes": ACME}, 2000),
        ({"Bids": "Item|Qty|Acme|Bolt|Engineer's estimate // bolts|150|1.1|1.2|0.5"}, 165),
        ({"Bids": "Item|Qty|Acme||Bolt| // ||Unit|Total|Unit|Total // bolts|150|1.1|165|1.2|180"}, 165),
        ({"Bids": "Item|Qty|Acme|Bolt // bolts|150|1.1|1.2 // Subtotal||165|180 // Freight||50|0"}, 180),
    ],
)
def test_figures_that_are_worked_out_from_others_do_not_count(sheets, cost):
    assert mpsgen.solve(save(sheets)).cost == cost


TWO_TIERS = "discount: all_units, tiers: [{from: 1, price: 2}, {from: 100, price: 1}]"


@pytest.mark.parametrize(
    ("quotes", "tariff"),
    [
        ("Min qty|Max qty|Price // 1|99|2 // ||100||1", f"{{{TWO_TIERS}}}"),
        ("From|Max qty|Price // 100||1 // ||1|100|2", f"{{{TWO_TIERS}}}"),
        ("From|Max qty|Price // 1|500|2 // ||100||1", f"{{{TWO_TIERS}, max_quantity: 500}}"),
        ("From|Max qty|Price // 1|99|2 // ||100|500|1", f"{{{TWO_TIERS}, max_quantity: 500}}"),
        ("From|MOQ|Price // 1|5|2 // ||100|5|1", f"{{{TWO_TIERS}, min_quantity: 5}}"),
        ("Range|Price // 100-500|1 // ||1-99|2", f"{{{TWO_TIERS}, max_quantity: 500}}"),
        ("Range|Price // 1-99|2 // ||<500|1", f"{{{TWO_TIERS}, max_quantity: 499}}"),
        ("Range|Price // >2.5|1", "{price: 1, min_quantity: 2.5}"),
        ("Range|Price // 7-7|1", "{price: 1, min_quantity: 7, max_quantity: 7}"),
        ("Pack size|1+|100+ // 1|2|1", f"{{{TWO_TIERS}, multiple: 1}}"),
        ("Pack size|Multiple|Each 1+|Each 100+ // 10|20|2|1", f"{{{TWO_TIERS}, multiple: 20}}"),
        ("Pack size|Multiple|Each 1+|Each 100+ // 10|5|2|1", f"{{{TWO_TIERS}, multiple: 10}}"),
        ("Pack size|From (packs)|Price // 10|5|20", "{price: 2, min_quantity: 50, multiple: 10}"),
        ("Pack size|From (units)|Price // 10|50|20", "{price: 2, min_quantity: 50, multiple: 10}"),
        ("Stock|MOQ|Price // 50|50|1", "{price: 1, min_quantity: 50, max_quantity: 50}"),
        ("Stock|Multiple|Price // 20|20|1", "{price: 1, multiple: 20, max_quantity: 20}"),
        ("Stock|MOQ|Multiple|Price // 55|50|20|1", "{price: 1, max_quantity: 0}"),
        ("Stock|10+|100+ // 5|2|1", "{price: 2, max_quantity: 0}"),
        ("Stock|1+|100+ // 50|2|1", f"{{{TWO_TIERS}, max_quantity: 50}}"),
        ("Stock|MOQ|Pack size|Price // 5|20|10|3", "{packs: [{size: 10, price: 3}], max_quantity: 0}"),
    ],
)
def test_the_ends_of_what_can_be_bought(quotes, tariff):
    header, rows = quotes.split("//", 1)
    found, _ = read({"Needs": BOLTS, "Quotes": f"Supplier|Item|{header} // Acme|bolts|{rows}"})
    assert found == purchase({"Acme": tariff})


@pytest.mark.parametrize(
    ("quotes", "question"),
    [
        ("Range|Price // 99-1|1", "ends at 1, before it starts"),
        ("Pack size|Multiple|Each 1+|Each 100+ // 10|15|2|1", "15 is no multiple of the pack size 10"),
        ("Size|From|Price // 10||9 // |||100|1", "a row is a pack .* or a tier"),
    ],
)
def test_breaks_that_cannot_hold_are_refused(quotes, question):
    header, rows = quotes.split("//", 1)
    with pytest.raises(mpsgen.InputError, match=question):
        read({"Needs": BOLTS, "Quotes": f"Supplier|Item|{header} // Acme|bolts|{rows}"})


def test_in_a_table_in_our_own_words_the_key_outranks_its_other_headers():
    write("items.csv", "name,qty,need\nbolts,3,150\n")
    write("offers.csv", "vendor,item,list price,price,period\nAcme,bolts,2,1,Q1\n")
    instance = write("p.yaml", "{kind: purchase, items: items.csv, offers: offers.csv}")
    with pytest.warns(mpsgen.MpsgenWarning, match='column "(list price|qty|period)" was ignored') as caught:
        assert meaning(mpsgen.load(instance)) == purchase({"Acme": "{price: 1}"})
    assert len(caught) == 3
    write("offers.csv", "vendor,item,price,net price\nAcme,bolts,2,1\n")
    with pytest.raises(mpsgen.InputError, match="could both be the price"):
        mpsgen.load(instance)


@pytest.mark.parametrize(
    ("columns", "cells", "price"),
    [
        ("Price /M", "120", "0.12"),
        ("Price per bolt", "2", "2"),
        ("Price|Currency", "$2|CAD", "1"),
        ("Price|Currency", "£2|GBP", "2.5"),
    ],
)
def test_rarer_bases_and_currencies(columns, cells, price):
    sheets = {"Needs": BOLTS, "Quotes": f"Supplier|Item|{columns} // Acme|bolts|{cells}"}
    found, _ = read(sheets | {"Settings": "currency|USD // CAD|0.5 // GBP|1.25"})
    assert found == purchase({"Acme": f"{{price: {price}}}"})


@pytest.mark.parametrize(
    ("header", "cell", "by", "start"),
    [("From", "100", "spend", 125), ("From", "100-999", "spend", 125), ("From qty", "100", "quantity", 100)],
)
def test_a_threshold_is_converted_only_if_it_is_money(header, cell, by, start):
    terms = f"Vendor|Currency|{header}|Discount // Acme|GBP|{cell}|5%"
    found, _ = read({"Needs": BOLTS, "Quotes": ACME, "Terms": terms, "Settings": "currency|EUR // GBP|1.25"})
    vendors = f"vendors: [{{name: Acme, discounts: [{{by: {by}, tiers: [{{from: {start}, percent: 5}}]}}]}}]"
    assert found == purchase({"Acme": "{price: 1.25}"}, more=vendors)


def test_a_cell_and_its_row_must_agree_on_the_currency():
    quotes = "Supplier|Item|Price|Currency // Acme|bolts|£2|EUR"
    with pytest.raises(mpsgen.InputError, match="cell C2: price is in GBP, but its row says EUR"):
        read({"Needs": BOLTS, "Quotes": quotes, "Settings": "currency|EUR // GBP|1.25"})
