"""All that the workflows need to read a network from tables."""

from mpsgen.kinds.common.tables.base import Tables
from mpsgen.kinds.network.columns import DEMANDS, LINKS, NODES
from mpsgen.kinds.network.tables import starter
from mpsgen.kinds.network.tables.guess import guess
from mpsgen.kinds.network.tables.records import read
from mpsgen.kinds.network.tables.wording import terms_in_words

_SETTINGS = {"routing": "", "assume_load_at_most": ""}
TABLES = Tables((LINKS, DEMANDS, NODES), guess, read, terms_in_words, _SETTINGS, starter.SHEETS, starter.YAML)
