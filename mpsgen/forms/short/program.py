"""A program in the short form: its own variables and rows."""

from fractions import Fraction

from mpsgen.forms.block import LOAD, Block
from mpsgen.forms.short.modifiers import add_modifiers
from mpsgen.model.families import Role
from mpsgen.tariffs.program import Program
from mpsgen.tariffs.terms import Terms

_BOUGHT = Role("bought", "q", "{}: quantity bought")
_REAL = Role("var", "v", "{}: variable {} of its program")
_WHOLE = Role("count", "j", "{}: integer variable {} of its program", integer=True)

_RULE = Role("rule", "r", "{}: row {} of its program")


def add_program(block: Block, terms: Terms, program: Program, need: Fraction | None) -> None:
    """The program's rows take x itself, or a column for the quantity bought where modifiers set the two apart."""
    quantity = LOAD
    if terms.installed or terms.setup or terms.min_quantity or terms.max_quantity is not None:
        quantity = block.column(_BOUGHT)
        add_modifiers(block, terms, [(quantity, 1.0)], need, forced=False)
    columns = {}
    for variable in program.variables:
        role = _WHOLE if variable.integer else _REAL
        columns[variable.name] = block.column(role, variable.name, variable.price, *variable.bounds())
    for number, row in enumerate(program.rows, 1):
        left = [(columns[name], value) for name, value in row.terms.items()]
        block.row(_RULE, [*left, (quantity, -row.x)], row.sense, row.constant, number)
        if row.x == -1 and row.sense != ">=" and not row.constant and len(left) == 1:  # quantity <= M * a variable
            ((column, value),) = left
            if value < 0 and block.columns[column].role.integer:
                block.big_ms[quantity] = column, -float(value)
