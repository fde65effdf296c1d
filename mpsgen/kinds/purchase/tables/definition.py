"""All that the workflows need to read a purchase from tables."""

from mpsgen.kinds.common.tables.base import Tables
from mpsgen.kinds.purchase.columns import SECTIONS
from mpsgen.kinds.purchase.guess.sheets import guess
from mpsgen.kinds.purchase.tables import starter
from mpsgen.kinds.purchase.tables.records import read
from mpsgen.kinds.purchase.tables.wording import terms_in_words

_SETTINGS = {
    "max_vendors": """max suppliers, maximum vendors, maximum suppliers, max lieferanten, max fournisseurs,
    max proveedores""",
    "exact": "exakt, exacto",
    "periods": "perioden, périodes, periodos",
}
TABLES = Tables(SECTIONS, guess, read, terms_in_words, _SETTINGS, starter.SHEETS, starter.YAML)
