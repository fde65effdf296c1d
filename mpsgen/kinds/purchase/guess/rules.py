"""The rules that guess the layout of each table of a purchase once its header is found, in their order."""

from mpsgen.kinds.common.tables.guess import discount_on_a_net_price
from mpsgen.kinds.purchase.guess import (
    bidders,
    computed,
    line_cells,
    line_columns,
    line_meanings,
    line_names,
    line_rivals,
    line_rows,
    line_totals,
    offers,
    terms,
)
from mpsgen.reading.tables.guess import body, decimals, keys, titles, unused

_COLUMNS = (keys.words_or_numbers, keys.false_friends, keys.duplicate_columns)
_ROWS = (body.rows_without_data, body.nameless_amounts, body.blank_names)
_UNITS = (titles.hinted_units, titles.units_in_titles, decimals.decimal_mark)
_PRICES = (offers.vendors_as_listed, offers.prices_of_packs, offers.packs_in_words, offers.stock_of_one)
_THE_REST = (keys.doubtful_headers, unused.unread_notes, keys.required_keys, unused.unknown_columns)

OF_ITEMS = (
    terms.needs_by_period,
    *_COLUMNS,
    keys.money_as_a_quantity,
    *_ROWS,
    terms.terms_among_needs,
    *_UNITS,
    terms.lines_that_differ,
    *_THE_REST,
)
OF_OFFERS = (
    offers.needs_among_offers,
    *_COLUMNS,
    keys.money_as_a_quantity,
    *_ROWS,
    offers.rows_of_terms,
    line_columns.likely_decimal_mark,
    computed.no_bids,
    computed.extremes,
    bidders.bidders_in_doubt,
    *_UNITS,
    offers.vendor_of_a_sheet,
    offers.plain_quantity,
    *_PRICES,
    discount_on_a_net_price,
    *_THE_REST,
)
OF_VENDORS = (
    *_COLUMNS,
    keys.money_as_a_quantity,
    *_ROWS,
    *_UNITS,
    terms.volume_as_spend,
    terms.minimum_or_threshold,
    terms.items_of_a_discount,
    *_THE_REST,
)
OF_A_PRICED_LIST = (
    # Which columns hold the quantities and the prices.
    line_columns.likely_decimal_mark,
    line_columns.merged_columns,
    line_columns.taxes,
    line_columns.lettered_quantities,
    line_columns.line_totals,
    line_columns.quantities,
    line_columns.needs_by_period,
    line_columns.tables_at_the_side,
    line_columns.bid_matrix,
    line_columns.prices,
    line_columns.stated_totals,
    line_rows.further_headers,
    # Whose prices they are, and what the lines are called.
    line_names.column_of_vendors,
    bidders.names_above,
    computed.parts_of_a_price,
    computed.no_bids,
    computed.extremes,
    bidders.whose_prices,
    bidders.terms_of_bidders,
    line_names.names_of_lines,
    line_names.vendors_down_the_side,
    *_COLUMNS,
    # Which rows are lines.
    line_cells.merged_sums,
    line_rows.lines_above,
    line_totals.totals,
    line_totals.alternates,
    line_totals.sums_of_prices,
    line_meanings.quantities_of_packs,
    line_rivals.vendors_by_pattern,
    line_rivals.rival_rows,
    line_rows.rows_that_are_no_lines,
    line_columns.no_quantities,
    line_rows.quantities_elsewhere,
    # What their figures mean.
    *_UNITS,
    line_meanings.bases_among_units,
    line_meanings.what_prices_are_for,
    line_meanings.idle_columns,
    line_meanings.short_stock,
    line_meanings.shipping_by_line,
    line_cells.words_among_figures,
    line_cells.bids_of_nothing,
    bidders.bidders_in_doubt,
    offers.vendor_of_a_sheet,
    *_PRICES,
    discount_on_a_net_price,
    line_columns.figures_that_do_not_matter,
    bidders.figures_like_bids,
    *_THE_REST,
)
