"""A cell counts as it is shown: in the scale, unit and currency of its format, however its file spells it."""

import zipfile
from pathlib import Path

import pytest

import mpsgen
from mpsgen import limits
from mpsgen.reading.tables.cells import TypedNumber, Unusable
from mpsgen.reading.tables.currencies import currency_of, named_currency
from mpsgen.reading.tables.workbooks.builder import NO_SAVED_VALUE
from tests.reading.books import Formatted, save
from tests.reading.test_workbooks import NEEDS, cells, ods_with, rewrite, sheets, with_rows

RATE = '[>=1000]0.0," Gbps";0" Mbps"'


def shown(cell):
    return f"{cell} {getattr(cell, 'label', '')}".strip()


def quoted_at(*prices, header="Price"):
    quotes = [["Supplier", "Item", header], *([f"V{i}", "bolts", price] for i, price in enumerate(prices))]
    return mpsgen.load(save({"Needs": NEEDS, "Quotes": quotes}))


@pytest.mark.parametrize("format", ["xlsx", "xls"])
@pytest.mark.parametrize(
    ("value", "code", "seen"),
    [
        (2549, '0.0," t"', "2.549 t"),
        (2500, "#,##0,", "2.5"),
        (2500, "?,", "2.5"),
        (2500, '0.0," m"', "2.5 m"),
        (2.5e6, '"$"0.0,,"m"', "2.5 $ million"),
        (2.5e9, '0.0,,,"bn"', "2500 million"),
        (2500, RATE, "2.5 Gbps"),
        (500, RATE, "500 Mbps"),
        (500, '[>=1000]0.0," t"', "500"),
        (2, '[<1].00"¢";"$"0.00', "2 $"),
        (-2, '0" kg";(0" lb")', "-2 lb"),
        (2.5, "# ?/8", "2.5"),
        (2.5, '# ??/100" kg"', "2.5 kg"),
        (12, '0"%"', "12 %"),
        (1234567, "000\\-0000", "123-4567"),
        (12, '"P-"0000', "P-0012"),
        (1234.5, "#\\ ##0.00", "1234.5"),
        (12, "#\\ ###\\ ##0", "12"),
        (0, '0.00;-0.00;"n/a"', "n/a"),
        (2, '0.00";"', "2 ;"),
        (2, "0\\ [$kr.-406]", "2 DKK"),
        (2, "[$$-es-CL]0", "2 CLP"),
        (2, "[$$-407]0", "2 $"),
        (2, "[$€-809]0", "2 €"),
        (2, "[$R-1C09]0", "2 ZAR"),
        (2, '#,##0\\ "Ft"', "2 HUF"),
        (2, '0" Ft"', "2 Ft"),
    ],
)
def test_a_number_is_read_as_its_section_shows_it(value, code, seen, format):
    assert shown(cells(save({"Sheet": [[Formatted(value, code)]]}, format))[1, 0]) == seen


@pytest.mark.parametrize(("value", "code"), [(2500, '0.0," kVA"'), (0.5, '[<1].00"¢";"$"0.00'), (2.5, "000\\-0000")])
def test_a_format_with_two_meanings_is_refused(value, code):
    assert isinstance(cells(save({"Sheet": [[Formatted(value, code)]]}))[1, 0], Unusable)


@pytest.mark.parametrize("code", ['[=0]"-";0" kg"', '0" kg";-0;;@'])
def test_a_zero_that_is_not_shown_is_a_dash_in_the_usual_units(code):
    cell = cells(save({"Sheet": [[Formatted(0, code)]]}))[1, 0]
    assert (shown(cell), cell.as_dash) == ("0 kg", True)


@pytest.mark.parametrize(("header", "code"), [("Price", '0," T€"'), ("Price (k€)", '0,"k"'), ("Price (k€)", "0,")])
def test_a_scale_counts_once(header, code):
    assert quoted_at(Formatted(2400, code), header=header).offers[0].tariff.price == 2400


def test_a_price_break_in_a_header_keeps_its_scale():
    def offers(quantity):
        quotes = [["Supplier", "Item", 1, 100, quantity], ["Acme", "bolts", 3, 2, 1]]
        return mpsgen.load(save({"Needs": NEEDS, "Quotes": quotes})).offers

    assert offers(Formatted(500_000, '0,"k"')) == offers(500_000)


def test_ods_styles_mean_what_format_codes_do():
    styles = """<number:number-style style:name="G"><number:number number:display-factor="1000"/>
        <number:text> Gbps</number:text></number:number-style>
        <number:number-style style:name="N0"><number:number/><number:text> Mbps</number:text>
        <style:map style:condition="value()&gt;=1000" style:apply-style-name="G"/></number:number-style>
        <number:text-style style:name="N1"><number:text-content/>
        <style:map style:condition="value()&gt;0" style:apply-style-name="G"/></number:text-style>
        <number:number-style style:name="N2"><number:number number:min-integer-digits="7">
        <number:embedded-text number:position="4">-</number:embedded-text></number:number></number:number-style>
        <number:currency-style style:name="N3"><number:number/>
        <number:currency-symbol number:language="sv" number:country="SE">kr</number:currency-symbol>
        </number:currency-style>"""
    styles += "".join(f'<style:style style:name="c{i}" style:data-style-name="N{i}"/>' for i in range(4))
    row = "".join(
        f'<table:table-cell table:style-name="c{style}" office:value-type="float" office:value="{value}"/>'
        for style, value in [(0, 2500), (0, 500), (1, 2500), (2, 34567), (3, 2)]
    )
    row += '<table:table-cell table:formula="of:=A1" office:value-type="string"><text:p>#10 envelope</text:p>'
    found = cells(ods_with(f"<table:table-row>{row}</table:table-cell></table:table-row>", styles))
    assert list(map(shown, found.values())) == ["2.5 Gbps", "500 Mbps", "2.5 Gbps", "003-4567", "2 SEK", "#10 envelope"]


@pytest.mark.parametrize("codes", [("kr-414", "kr-41D"), ("$-409", "$-2C0A"), ("¥-804", "¥-411")])
def test_two_currencies_with_one_sign_need_a_rate(codes):
    with pytest.raises(mpsgen.InputError, match="another currency"):
        quoted_at(*(Formatted(2, f"[${code}]0.00") for code in codes))


@pytest.mark.parametrize(
    ("code", "bare"), [("kr-414", "kr"), ("$-409", "$"), ("$-2C0A", "$"), ("¥-804", "¥"), ("Rs.-4009", "Rs")]
)
def test_a_bare_sign_is_the_same_money(code, bare):
    instance = quoted_at(Formatted(2, f"[${code}]0"), Formatted(3, f'"{bare}"0'), f"{bare} 4")
    assert [offer.tariff.price for offer in instance.offers] == [2, 3, 4]


def test_a_header_outranks_a_locale():
    assert quoted_at(Formatted(2, "[$$-409]0"), header="Price (CAD)").currency == "CAD"


def test_short_names_of_currencies():
    codes = {"Rp": "IDR", "руб.": "RUB", "₽": "RUB", "円": "JPY", "₺": "TRY", "lei": "RON", "zl": "PLN", "KSh": "KES"}
    assert {name: currency_of(name) for name in codes} == codes
    assert not any(map(currency_of, ["RS", "RP", "rs", "ft", "Ft", "R", "won", "real"]))
    assert (named_currency("Ft"), named_currency("฿")) == ("HUF", "THB")


def test_a_zero_is_no_result_until_the_workbook_is_calculated():
    path = with_rows("<row><c><f>1+1</f><v>0</v></c><c><f>1+1</f><v>2</v></c><c><v>0</v></c></row>")
    assert list(cells(path).values()) == [NO_SAVED_VALUE, "2", "0"]
    rewrite(path, "xl/workbook.xml", ('fullCalcOnLoad="1"', ""))
    assert list(cells(path).values()) == ["0", "2", "0"]


@pytest.mark.parametrize(
    ("stored", "text"),
    [("a_x0020_b_x000d_", "a b"), ("_x005F_x0020_", "_x0020_"), ("_xD83D__xDE00_", "😀"), ("_xD83D_", "\ufffd")],
)
def test_escapes(stored, text):
    row = f'<row><c t="inlineStr"><is><t>{stored}</t></is></c><c t="str"><v>{stored}</v></c></row>'
    assert list(cells(with_rows(row)).values()) == [text, text]


@pytest.mark.parametrize(
    "spell", [str.upper, lambda name: name.replace("/", "\\"), lambda name: name.replace("sheet1", "sheet%31")]
)
def test_spellings_of_part_names(spell):
    path = save({"Sheet": [["a", Formatted(0.5, "0%")]]})
    with zipfile.ZipFile(path) as source, zipfile.ZipFile("other.xlsx", "w") as other:
        for name in source.namelist():
            other.writestr(spell(name), source.read(name))
    assert list(map(shown, cells("other.xlsx").values())) == ["a", "50 %"]


def export(text, encoding="utf-8"):
    Path("export.xls").write_bytes(text.encode(encoding))
    return "export.xls"


def test_a_web_page_is_laid_out_as_a_spreadsheet_does():
    page = """<html><head><meta charset="windows-1250"><title>Shop</title><style>td {}</style></head>
        <h1>Prices in zł</h1><table><tr><td><table><tr><th rowspan=2>Item<th colspan="2">A &amp; B<th>C
        <tr><td>x<br>y</td><td>&nbsp;</td><td>12<sup>99</sup></td></tr>
        <tr style="display: none"><td>nut</td><td><del>2</del></td></tr></table></td></tr></table>"""
    (sheet,) = sheets(export(page, "cp1250"))
    assert [row.cells for row in sheet.rows] == [
        ["Prices in zł"],
        ["Item", "A & B", "A & B", "C"],
        ["Item", "x y", "", "12 99"],
        ["nut", "2"],
    ]
    assert (sheet.hidden_lines, sheet.struck) == ({5}, {5: {1}})


def xml_spreadsheet(rows, prolog=""):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f"""\n<?xml version="1.0" encoding="UTF-16"?>{prolog}<Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>
        <Style ss:ID="t"><NumberFormat ss:Format='0.0," t"'/></Style>
        <Style ss:ID="old" ss:Parent="t"><Font ss:StrikeThrough="1"/></Style>
        <Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
        <Style ss:ID="f"><NumberFormat ss:Format="Fixed"/></Style></Styles>
        <Worksheet ss:Name="Bids"><Table><Column ss:Index="3" ss:StyleID="p" ss:Hidden="1"/>{rows}</Table></Worksheet>
        </Workbook>"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_an_xml_spreadsheet(encoding):
    rows = """<Row ss:Index="2"><Cell ss:MergeAcross="1"><Data ss:Type="String">Köln</Data></Cell>
        <Cell><Data ss:Type="Number">0.1</Data></Cell>
        <Cell ss:Index="5" ss:StyleID="old"><Data ss:Type="Number">2500</Data></Cell>
        <Cell ss:StyleID="f"><Data ss:Type="Number">1.234</Data></Cell><Cell ss:Formula="=1"/></Row>"""
    (sheet,) = sheets(export(xml_spreadsheet(rows), encoding))
    ((line, row),) = sheet.rows
    assert list(map(shown, row)) == ["Köln", "Köln", "10 %", "", "2.5 t", "1.234", NO_SAVED_VALUE]
    assert (sheet.title, line, sheet.hidden_columns, sheet.struck) == ("Bids", 2, {2}, {2: {4}})
    assert isinstance(row[5], TypedNumber)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("%PDF-1.7\n\0", "a PDF document"),
        ("MIME-Version: 1.0\nContent-Type: multipart/related\n", "MHTML"),
        ("ID;PWXL;N;E\nP;PGeneral\n", "SYLK"),
        ("<!DOCTYPE html><p>Please log in", "with no table"),
        ('<?xml version="1.0"?><order/>', "with no table"),
        ("<table><tr><td>nut<td><table><tr><td>1</table></table>", "a table inside a row"),
        ("<table>" + "<tr><td colspan=999>a" * 9, "more than the limit"),
        (xml_spreadsheet('<Row><Cell ss:Index="999999999"/></Row>'), "more than the limit"),
        (xml_spreadsheet("", '<!DOCTYPE x [<!ENTITY a "b">]>'), "declares entities"),
    ],
)
def test_a_file_that_is_not_read_is_named(text, cause, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 5000)
    with pytest.raises(mpsgen.InputError, match=cause):
        sheets(export(text))


@pytest.mark.parametrize("text", ["<100;100-499\n1;2\n", "ID;Price\nP;2\n"])
def test_a_text_table_that_starts_like_another_format(text):
    assert sheets(export(text))[0].delimiter == ";"
