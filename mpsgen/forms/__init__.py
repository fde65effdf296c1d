"""A form turns one tariff into a block of columns and rows. One file a form; `registry` lists them."""
