"""Parts of words in many languages that hint at what a column or a row is, where figures leave doubt."""

import re
from collections.abc import Collection
from functools import lru_cache

from mpsgen.reading.tables.words import unaccented


class Cue:
    """`words` must stand alone, and `parts` may be anywhere in a word. Both are patterns with spaces between them."""

    def __init__(self, words: str, parts: str) -> None:
        alone, anywhere = ("|".join(unaccented(each).split()).replace("_", " ") for each in (words, parts))
        self._pattern = re.compile(rf"(?<![^\W\d])(?:{alone})(?![^\W\d])|{anywhere}")

    def __call__(self, text: str) -> bool:
        return bool(self._pattern.search(_plain(text)))

    def among(self, texts: Collection[str]) -> set[str]:
        """Returns the texts that have it. A long list has few different words, so those are tried first."""
        words = set(re.findall(r"[^\W\d_]+", " ".join(texts)))
        return set(filter(self, texts)) if any(map(self, words)) else set()


@lru_cache(maxsize=10_000)
def _plain(text: str) -> str:
    return " ".join(unaccented(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", text[:200])).split())


ITEM = Cue(
    "items? parts? mpn sku names? nom nome nombre naam nama isbn",
    """produ[ckt] prodott arti[ck] descri bezeichn beschreib omschrijv designation materia componen onderde nazwa název
    наимен назван товар uraian barang ürün 名称 品名 商品 部品 品目 품명""",
)
VENDOR = Cue(
    """vendor supplier seller shop store loja tienda magasin winkel sklep toko retailer contractor company pharmacy
    supermarket""",
    "fornecedor fornitore leverancier dostawca поставщик магазин 供应商 販売会社 購入先",
)
NEED = Cue(
    """q.?ty qnty qt[dae]?e?s? quant cant ctd count needs? needed required units pcs pieces nbr? anz stk stück szt ks
    antal adet jml vol volume шт кол""",
    """quantit quantid cantidad cantitat kwantit anzahl menge stückzahl aantal hoeveelheid ilość liczba počet množství
    количеств kuantitas miktar số_lượng 数量 數量 個数 个数 員数 用量 수량""",
)
OTHER_QUANTITY = Cue("min max moq have", "stock avail back.?order minim maxim on_hand lager voorraad estoque 库存 在庫")
PRICE = Cue(
    "rate bid quote ep pu pvp each giá ár costs? costos? costes?",
    """pric prix preis preço precio prezz prijs pris cost(?!co) kost koszt custo coût valor tarif cena ceny цен
    стоим harga fiyat hinta 价 價 価 値 단가 가격 ราคา""",
)
TOTAL = Cue(
    "sum suma soma somme summa ext ttl tot gp montant importe? importo monto razem celkem tutar betrag bedrag",
    """total totaal totaux extended extension gesamt summe\\b wartość łączn сумм итог всего toplam összes thành_tiền
    yhteens tổng 金额 金額 合计 合計 小计 小計 总 總 総 合价 금액 합계 [*\u00d7]_?q""",
)
TAX = Cue("tax taxes vat gst hst mwst ust tva iva btw ppn kdv dph ндс icms", "impost impuesto steuer podatek 税 稅")
WITH_TAX = Cue("incl? inkl with con com ttc gross", "inclu brut (?<!不)含税 税込")
SHIPPING = Cue(
    "ship s&h p&p frete envío portes? porto flete ongkir",
    """shipping freight delivery postage carriage versand fracht lieferkosten livraison frais_de_port spedizion verzend
    wysyłk dostawa доставк 运费 送料""",
)
DISCOUNT = Cue("disc off", "% percent prozent discount rabatt descuento desconto remise sconto korting скидк 折扣")
MEASURE = Cue(
    "kg g gr w mm cm id no nr year age rank days? weeks? months? stars? pages",
    """weight gewicht poids peso mass length width height power rating review score quality reliab warranty margin
    markup code barcode isbn phone latitud longitud distance 重量 率""",
)
# A column of prices that is worked out from the bids, or that stands beside them only to be compared with.
COMPUTED = Cue(
    "min max avg mean diff gap vs média moyenne promedio ecart",
    """lowest highest cheapest minim maxim average median differen diferen spread saving variance deviation ersparnis
    durchschnitt günstigst economia ahorro menor mais_barato 最低 平均 差""",
)
MAY_BE_COMPUTED = Cue("delta best winner award(ed)? low high selected", "mejor melhor meilleur")
ESTIMATE = Cue(
    "engineer.?s? should msrp rrp budget(ed)? paid ^ee$ ^hps$ opcc",
    r"""estima probable_cost schätzung benchmark baseline (last|previous|prior|old)(_(year|price|cost|order|month)|$)
    zielpreis 预算 控制价""",
)
BIDS = Cue("bids?", "pric prix preis preço precio quot offer angebot oferta cotiza supplier vendor tender")
DURATION = Cue("^(days?|nights?|weeks?|months?|years|tage|wochen|monate|jours|mois|días|meses)$", "^$")
TARGET = Cue("target_(unit_)?(price|cost)", "^$")
# What tells two prices of one vendor apart.
QUALIFIER = Cue(
    """list net[ot]*o? gross ht ttc excl incl sale new actual final base regular reg bulk single min max pack box case
    (19|20)[0-9][0-9] jan feb mar apr may jun jul aug sep oct nov dec""",
    """brut retail wholesale original discount promo offer_price special purchase selling material labo[u]?r landed
    compra venta venda achat vente einkauf verkauf розни опт""",
)
OPTIONAL = Cue("alt dnf dnp unused", "alternat optional optionnel opcional additive not_fitted")
IN_STOCK = Cue("yes y x true ja oui sí", "^in_stock ^available")
UNIT = Cue("each ea pc st stk szt шт ud un", "unit einzel stück stuk sztuk jednost satuan 单价 単価 單價 단가")
PACK = Cue("box vpe ve lot reel", "pack paquet pacote caja verpack opakow упак 入数 包装 販売単位")
# A row that says something else about each vendor than a price.
ATTRIBUTE = Cue(
    "rank rating score discount days",
    "lead_time delivery_(time|date|period) warranty validity payment distance lieferzeit garantie prazo plazo délai",
)
_AROUND_A_TOTAL = Cue("grand sub sous general geral général final net all of the de du amount due order bid", "^$")
_AROUND_A_TAX = Cue("sales state amount rate at zzgl plus estimated", "^$")
_OF_A_PRICE = Cue("per unit units our usd eur gbp inr cad aud", "^$")


def of_figures(text: str) -> tuple[bool, bool, bool]:
    """Returns whether a header has a word for a quantity, for a price and for a total."""
    return NEED(text), PRICE(text), TOTAL(text)


def names_a_total(text: str) -> bool:
    """As `Grand total` and `Total cost` do, and `Total Quartz 5W-30` and `Extension cord` do not."""
    words = re.findall(r"[^\W_]+", text)
    return TOTAL(text) and all(TOTAL(word) or PRICE(word) or TAX(word) or _AROUND_A_TOTAL(word) for word in words)


def is_a_word_for_prices(word: str) -> bool:
    """In a script without spaces, a long word may have a vendor's name in it."""
    is_of_prices = PRICE(word) or TOTAL(word) or UNIT(word)
    return (is_of_prices and (len(word) < 5 or word[0] < "\u2e80")) or QUALIFIER(word) or _OF_A_PRICE(word)


def names_a_tax(text: str) -> bool:
    """As `Sales tax 8%` does, and `Tax software` does not."""
    words = re.findall(r"[^\W\d_]+", text)
    return TAX(text) and all(TAX(word) or TOTAL(word) or _AROUND_A_TAX(word) for word in words)


def is_a_tax(text: str) -> bool:
    """As `VAT` and `Tax rate` are, and `Price with tax` is not."""
    return TAX(text) and not PRICE(re.sub("(?i)rate", "", text)) and not TOTAL(text)
