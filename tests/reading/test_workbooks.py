"""What the readers of xlsx, xls and ods files see, against files that other libraries wrote."""

import datetime
import random
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

import mpsgen
from mpsgen import limits
from mpsgen.reading.tables.cells import DateCell, TypedNumber, Unusable
from mpsgen.reading.tables.sheets import TextFile, open_file
from tests.reading.books import Formatted, save

NEEDS = "Item|Qty // bolts|150"
QUOTES = "Supplier|Item|Price // Acme|bolts|1 // Bolt Co|bolts|0.95"


def sheets(path):
    file = open_file(Path(path), None)
    return [file.sheet(file.delimiters[0])] if isinstance(file, TextFile) else file


def cells(path):
    return {(line, place): cell for line, row in sheets(path)[0].rows for place, cell in enumerate(row) if cell}


def rewrite(path, member, *changes):
    """Replaces text in one file of a workbook. The text must be there."""
    with zipfile.ZipFile(path) as archive:
        contents = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in changes:
        assert old in contents[member]
        contents[member] = contents[member].replace(old, new)
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in contents.items():
            archive.writestr(name, text)
    return path


def with_rows(rows):
    """An xlsx file whose only sheet has this XML for its rows."""
    path = save({"Sheet": [["x"]]})
    text = zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml").decode()
    return rewrite(path, "xl/worksheets/sheet1.xml", (text[text.index("<row") : text.index("</sheetData>")], rows))


def ods_with(rows, styles="", columns=""):
    names = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
    spaces = " ".join(f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items())
    with zipfile.ZipFile("book.ods", "w") as archive:
        archive.writestr(
            "content.xml",
            f"""<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>
            <office:body><office:spreadsheet><table:table table:name="Sheet">{columns}{rows}</table:table>
            </office:spreadsheet></office:body></office:document-content>""",
        )
    return "book.ods"


@pytest.mark.parametrize("format", ["xlsx", "xls", "ods"])
def test_values_are_those_that_calamine_reads(format):
    calamine = pytest.importorskip("python_calamine")
    rng = random.Random(format)
    texts = ["Köln", "a & <b>", "007", "x y", None, None]
    rows = [
        [rng.choice([rng.choice(texts), float(f"{rng.uniform(0, 1e6):.15g}")]) for _ in range(30)] for _ in range(40)
    ]
    path = save({"Sheet": rows}, format)
    theirs = calamine.load_workbook(str(path)).get_sheet_by_index(0).to_python(skip_empty_area=False)
    ours = {place: float(cell) if isinstance(cell, TypedNumber) else cell for place, cell in cells(path).items()}
    assert ours == {(i + 1, j): cell for i, row in enumerate(theirs) for j, cell in enumerate(row) if cell != ""}


@pytest.mark.parametrize("format", ["xlsx", "xls", "ods"])
def test_a_number_keeps_fifteen_digits(format):
    quotes = [["Supplier", "Item", "Price"], ["A", "bolts", 123456.789012345], ["B", "bolts", 1e6 * (0.1 + 0.2)]]
    offers = mpsgen.load(save({"Needs": NEEDS, "Quotes": quotes}, format)).offers
    assert [str(offer.tariff.price) for offer in offers] == ["123456.789012345", "300000"]


@pytest.mark.parametrize("format", ["xlsx", "xls"])
def test_number_formats(format):
    accounting = '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-'
    row = [
        (7, "000"),
        (0.125, "0.0%"),
        (2, "[$£-809]#,##0.00"),
        (0, accounting),
        (0, '"$"0.00'),
        (3, '0 "days"'),
        (4, "0.0E+00"),
    ]
    found = cells(save({"Sheet": [[*(Formatted(*each) for each in row), Formatted(46023, "mmm\\-yy")]]}, format))
    seen = [(cell, getattr(cell, "label", ""), getattr(cell, "as_dash", False)) for cell in found.values()]
    assert seen[:-1] == [
        ("007", "", False),
        ("12.5", "%", False),
        ("2", "£", False),
        ("0", "€", True),
        ("0", "$", False),
        ("3", "days", False),
        ("4", "", False),
    ]
    assert found[1, 7].day == datetime.date(2026, 1, 1)


def test_an_accounting_zero_does_not_win_the_order():
    quotes = [["Supplier", "Item", "Price"], ["A", "bolts", 1], ["B", "bolts", Formatted(0, '"$"0.00;("$"0.00);"$"-')]]
    plan = mpsgen.solve(save({"Needs": NEEDS, "Quotes": quotes}))
    assert plan.cost == 150
    assert any("cell C3: the dash is read as no bid" in warning for warning in plan.warnings)


def test_xlsx_as_other_programs_write_it():
    found = cells(
        with_rows(
            """<row><c t="inlineStr"><is><r><t>a</t></r><r><t>b_x000D_c</t></r><rPh><t>z</t></rPh></is></c>
            <c t="b"><v>1</v></c><c t="str"><f>A1</f><v> d </v></c><c t="str"><f>""</f><v></v></c><c>
        <v>1E-3</v></c></row>
            <row r="5"><c r="AB5" t="e"><v>#DIV/0!</v></c><c t="d"><v>2026-03-01T00:00:00</v></c><c><f>1+1</f>
        </c></row>"""
        )
    )
    assert {place: cell for place, cell in found.items() if place[0] == 1} == {
        (1, 0): "ab\rc",
        (1, 1): "True",
        (1, 2): "d",
        (1, 4): "0.001",
    }
    assert (found[5, 27], found[5, 28].day) == ("holds the error #DIV/0!", datetime.date(2026, 3, 1))
    assert isinstance(found[5, 29], Unusable)


def test_dates_that_count_from_1904():
    path = save({"Sheet": [[Formatted(44561, "yyyy-mm-dd")]]})
    rewrite(path, "xl/workbook.xml", ("<workbookPr />", '<workbookPr date1904="1" />'))
    assert cells(path)[1, 0].day == datetime.date(2026, 1, 1)


def test_ods_as_libreoffice_writes_it():
    styles = """<number:currency-style style:name="N1"><number:currency-symbol>£</number:currency-symbol>
        <number:number/>
        </number:currency-style><number:number-style style:name="N2"><number:number/><number:text> /100</number:text>
        </number:number-style><number:number-style style:name="N3"><number:text> - </number:text>
        <style:map style:condition="value()&gt;0" style:apply-style-name="N1"/>
        <style:map style:condition="value()&lt;0" style:apply-style-name="N1"/></number:number-style>
        <style:style style:name="pounds" style:data-style-name="N1"/>
        <style:style style:name="per" style:data-style-name="N2"/>
        <style:style style:name="books" style:data-style-name="N3"/><style:style style:name="struck">
        <style:text-properties style:text-line-through-style="solid"/></style:style>"""
    columns = (
        """<table:table-column table:visibility="collapse"/><table:table-column table:default-cell-style-name="per"/>"""
    )
    rows = """<table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="1024"/>
        </table:table-row><table:table-row table:visibility="filter">
        <table:table-cell table:style-name="pounds"
        office:value-type="currency" office:currency="GBP" office:value="2"/>
        <table:table-cell office:value-type="float" office:value="12"/>
        <table:table-cell table:number-columns-repeated="2" office:value-type="percentage" office:value="0.1"/>
        <table:table-cell table:style-name="books" office:value-type="float" office:value="0"/>
        <table:table-cell table:style-name="struck" table:number-columns-spanned="2"><office:annotation>
        <text:p>no</text:p>
        </office:annotation><text:p>a<text:s text:c="2"/><text:span>b</text:span>c</text:p></table:table-cell>
        <table:covered-table-cell/><table:table-cell table:formula="of:=1/0"><text:p>#DIV/0!</text:p></table:table-cell>
        <table:table-cell table:formula="of:=1"/>
        <table:table-cell office:value-type="date" office:date-value="2026-01-02"/>
        <table:table-cell office:value-type="boolean" office:boolean-value="true"/></table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>"""
    (sheet,) = sheets(ods_with(rows, styles, columns))
    ((line, row),) = sheet.rows
    assert (line, sheet.hidden_lines, sheet.hidden_columns, sheet.struck) == (3, {3}, {0}, {3: {5}})
    assert [(cell, cell.label) for cell in row[:5]] == [
        ("2", "£"),
        ("12", "/100"),
        ("10", "%"),
        ("10", "%"),
        ("0", "£"),
    ]
    assert [cell.as_dash for cell in row[:5]] == [False] * 4 + [True]
    assert row[5:8] == ["a  bc", "a  bc", "holds the error #DIV/0!"]
    assert (type(row[8]), type(row[9]), row[9].day, row[10]) == (Unusable, DateCell, datetime.date(2026, 1, 2), "True")


def test_what_an_xls_file_marks():
    xlwt = pytest.importorskip("xlwt")
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Sheet")
    sheet.write_merge(0, 0, 0, 1, "a")
    sheet.write(1, 0, 1, xlwt.easyxf("font: struck_out on"))
    sheet.write(1, 1, xlwt.Formula("1+1"))
    sheet.row(1).set_cell_error(2, "#DIV/0!")
    sheet.write(1, 3, True)
    sheet.row(1).hidden = sheet.col(2).hidden = True
    workbook.add_sheet("Other").visibility = 1
    workbook.save("book.xls")
    found, other = sheets("book.xls")
    assert (found.hidden_lines, found.hidden_columns, found.struck) == ({2}, {2}, {2: {0}})
    assert (found.hidden, other.hidden) == (False, True)
    first, second = (row.cells for row in found.rows)
    assert (first, second[2:]) == (["a", "a"], ["holds the error #DIV/0!", "True"])
    assert "formula with no saved value" in second[1]


def hide_row(book):
    book["Quotes"].row_dimensions[3].hidden = True


def hide_column(book):
    book["Quotes"].column_dimensions["C"].hidden = True


def strike_price(book):
    book["Quotes"]["C3"].font = Font(strike=True)


def strike_a_word(book):
    book["Quotes"]["A3"] = CellRichText(TextBlock(InlineFont(strike=True), "Bolt"), " Co")


def comment_on_a_price(book):
    book["Quotes"]["C3"].comment = Comment("per 100", "")


def hide_a_cheaper_sheet(book):
    sheet = book.copy_worksheet(book["Quotes"])
    sheet["A2"], sheet["C2"], sheet.sheet_state = "Cheap", 0.5, "hidden"


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        (hide_row, r"Quotes:3: row 3 \(Bolt Co, bolts\) is hidden, but it counts"),
        (hide_column, 'cell C1: column "Price" is hidden, but it counts'),
        (strike_price, "cell C3: row 3 .* is struck through"),
        (strike_a_word, "cell A3: row 3 .* is struck through"),
        (comment_on_a_price, 'cell C3: the comment "per 100" was not read'),
        (hide_a_cheaper_sheet, "was ignored: it is hidden"),
    ],
)
def test_what_a_reader_would_not_see_is_warned_of(change, warning):
    book = openpyxl.load_workbook(save({"Needs": NEEDS, "Quotes": QUOTES}))
    change(book)
    book.save("book.xlsx")
    with pytest.warns(mpsgen.MpsgenWarning, match=warning) as caught:
        assert [float(offer.tariff.price) for offer in mpsgen.load("book.xlsx").offers] == [1, 0.95]
    assert len(caught) == 1


@pytest.mark.parametrize("format", ["xlsx", "xls", "ods"])
def test_the_limit_of_cells_holds_in_every_format(format, monkeypatch):
    path = save({"Needs": NEEDS, "Quotes": QUOTES}, format)
    monkeypatch.setattr(limits, "TABLE_CELLS", 12)
    with pytest.raises(mpsgen.InputError, match="more than the limit of 12 cells"):
        mpsgen.load(path)


def test_a_small_file_cannot_stand_for_too_many_cells():
    cell = '<table:table-cell table:number-columns-repeated="999999"><text:p>a</text:p></table:table-cell>'
    with pytest.raises(mpsgen.InputError, match="more than the limit"):
        mpsgen.load(ods_with(f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-row>'))
    assert cells(with_rows('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')) == {(1048576, 16383): "1"}


@pytest.mark.parametrize(
    ("format", "member", "root"),
    [("xlsx", "xl/styles.xml", "<styleSheet"), ("ods", "content.xml", "<office:document-content")],
)
def test_entities_are_refused(format, member, root):
    path = rewrite(
        save({"Needs": NEEDS, "Quotes": QUOTES}, format), member, (root, f'<!DOCTYPE x [<!ENTITY a "b">]>{root}')
    )
    with pytest.raises(mpsgen.InputError, match="declares entities"):
        mpsgen.load(path)
