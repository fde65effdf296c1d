"""The tables of a purchase: the names of their sheets, their columns, and the usual headers of each.

Each list of headers has English first, and then German, French and Spanish.
"""

from dataclasses import replace

from mpsgen.kinds.common.tables.tariff_columns import column, with_tariff
from mpsgen.reading.tables.vocabulary import Holds, KnownColumn, Matrix, Section

_ITEM_WORDS = """items, part, part no, part number, p/n, pn, mpn, mfr part, mfg part, manufacturer part, mfr p/n, sku,
    product, article, material, component, commodity, ingredient, goods, stock code, catalog no, catalogue no, cat no,
    item no, item number, item code, product code, artikel, artikelnr, artikelnummer, art nr, art no, teil, teilenummer,
    teilenr, sachnummer, materialnummer, materialnr, produkt, ware, bauteil, référence, réf, référence article, produit,
    pièce, composant, matière, artículo, producto, referencia, pieza, parte, componente, insumo"""
_ITEM_WEAK = """description, item description, part description, product description, material description, code, model,
    supplier part, vendor part, supplier sku, vendor sku, supplier p/n, vendor p/n, bezeichnung, artikelbezeichnung,
    benennung, beschreibung, désignation, libellé, descripción, denominación, concepto, código"""
_VENDOR_WORDS = """vendors, supplier, suppliers, seller, distributor, bidder, provider, shop, store, merchant, dealer,
    wholesaler, retailer, lieferant, lieferantenname, anbieter, händler, bieter, kreditor, fournisseur, vendeur,
    distributeur, soumissionnaire, proveedor, vendedor, distribuidor, suministrador, licitador"""
_VENDOR_WEAK = "company, source, firm, lieferantennr, lieferantennummer, firma, société, empresa"
_QUANTITY_WORDS = """qty, qnty, quantity, quantities, units, pcs, count, menge, anzahl, stückzahl, stück, quantité, qté,
    nombre de pièces, cantidad, cant, ctd, unidades"""
_NEED_WORDS = """needs, needed, required, requirement, requirements, req, reqd, demand, forecast, to buy, to order,
    order qty, order quantity, buy qty, purchase qty, purchase quantity, requested, usage, consumption, eau, bedarf,
    bedarfsmenge, gesamtbedarf, jahresbedarf, bestellmenge, benötigt, benötigte menge, besoin, besoins, demande,
    quantité requise, quantité demandée, quantité nécessaire, quantité à commander, necesidad, necesidades, demanda,
    cantidad requerida, cantidad necesaria, cantidad solicitada"""
_ASIDE = """manufacturer, mfr, mfg, brand, make, designator, designators, reference designator, ref des, footprint,
    value, drawing, revision, rev, colour, color, specification, spec, datasheet, ean, upc, gtin, quote no, quote ref,
    quote date, payment terms, incoterms, rating, extended, extended price, ext, ext price, ext cost, line total,
    line amount, total price, total cost, target, budget, estimate, estimated, last, last year, previous, old, paid,
    baseline, lowest, highest, best, cheapest, winner, award, awarded, saving, savings, variance, difference, delta,
    rank, msrp, weight, length, width, height, diameter, gewicht, länge, poids, longueur, peso, rrp, hersteller,
    gesamtpreis, zielpreis, zahlungsziel, fabricant, marque, montant, prix total, fabricante, marca, importe,
    precio total"""

_SHIPPING = KnownColumn(
    "shipping",
    Holds.MONEY,
    """freight, delivery cost, delivery fee, delivery charge, carriage, postage, p&p, s&h, shipping and handling,
    transport, versand, versandkosten, fracht, frachtkosten, lieferkosten, porto, port, frais de port,
    frais de livraison, frais d'expédition, envío, gastos de envío, coste de envío, costo de envío, portes, flete,
    transporte""",
)
_FREE_FROM = KnownColumn(
    "free_from",
    Holds.MONEY,
    ", ".join(
        f"free {noun} {word}, {noun} free {word or 'from'}"
        for noun in ("", "shipping", "freight", "delivery", "carriage")
        for word in ("from", "over", "above", "at", "threshold", "minimum", "min", "limit", "on orders over", "")
        if noun or word
    )
    + """, carriage paid, carriage paid from, carriage paid over, frei ab, frei haus ab, frei haus,
    versandkostenfrei ab, versandfrei ab, frachtfrei ab, portofrei ab, freigrenze, franco, franco de port,
    franco à partir de, franco dès, seuil de franco, port gratuit à partir de, port offert dès,
    livraison gratuite à partir de, livraison gratuite dès, envío gratis desde, envío gratis a partir de,
    envío gratuito desde, envío gratuito a partir de, portes gratis desde, portes pagados desde, gratis desde""",
)
_MIN_SPEND = KnownColumn(
    "min_spend",
    Holds.MONEY,
    """minimum spend, mov, min order value, minimum order value, min order amount, minimum order amount, min value,
    mindestbestellwert, mindestauftragswert, mbw, montant minimum, montant minimum de commande, importe mínimo,
    importe mínimo de pedido, valor mínimo""",
)
_MOQ_WORDS = """moq, min order qty, min order quantity, minimum order qty, minimum order quantity, min purchase qty,
    min buy, minimum buy, mindestmenge, mindestbestellmenge, mindestabnahme, mindestabnahmemenge, mbm, quantité minimum,
    quantité minimale, qté min, qté mini, quantité min, quantité minimum de commande, quantité minimale de commande,
    cantidad mínima, cant mín, cantidad mínima de pedido"""
_MIN_ORDER_WORDS = """min order, minimum order, order minimum, mindestbestellung, minimum de commande, commande minimum,
    commande minimale, pedido mínimo, pedido mín, mini commande, mini cde, compra mínima"""
_CAPACITY_WORDS = """capacity, max order, maximum order, max order qty, maximum order quantity, max supply,
    supply limit, kapazität, höchstmenge, maximalmenge, max menge, capacité, quantité maximum, quantité maximale,
    qté max, capacidad, cantidad máxima"""
_PERIOD_WORDS = "month, week, quarter, periode, monat, woche, kw, période, mois, semaine, periodo, mes, semana"

ITEMS = Section(
    "items",
    titles="""items, needs, need, bom, bill of materials, parts list, requirements, demand, demands, forecast, order,
    shopping list, cart, basket, requisition, parts, materials, bedarf, bedarfe, stückliste, artikel, bestellung,
    besoins, besoin, nomenclature, articles, commande, necesidades, demanda, lista de materiales, artículos, pedido""",
    identity=("item",),
    values=("need",),
    columns=(
        KnownColumn("item", Holds.NAME, f"name, nom, nombre, {_ITEM_WORDS}", _ITEM_WEAK, alias="name"),
        KnownColumn(
            "need", Holds.QUANTITY, f"{_NEED_WORDS}, {_QUANTITY_WORDS}", "amount, volume, volumen", adds_up=True
        ),
        column("uom"),
        column("currency"),
        KnownColumn("period", Holds.PERIOD, _PERIOD_WORDS),
        KnownColumn("whole", Holds.FLAG, "whole units, integer, indivisible, ganzzahlig, entier, entero"),
        KnownColumn(
            "group",
            Holds.NAME,
            """category, family, product group, item group, material group, gruppe, warengruppe, kategorie, groupe,
            famille, catégorie, grupo, familia, categoría""",
        ),
        KnownColumn(
            "weight",
            Holds.QUANTITY,
            "unit weight, mass, gewicht, stückgewicht, poids, poids unitaire, peso, peso unitario",
        ),
        KnownColumn(
            "max_vendors",
            Holds.NUMBER,
            """max suppliers, maximum vendors, maximum suppliers, max sources, max lieferanten, max fournisseurs,
            max proveedores""",
        ),
        KnownColumn(
            "unmet_price",
            Holds.PRICE,
            "unmet cost, shortage cost, shortage price, shortage penalty, stockout cost, penalty, fehlmengenkosten, "
            "coût de rupture, pénalité, coste de rotura, penalización",
        ),
        KnownColumn(
            "holding",
            Holds.PRICE,
            """carrying cost, storage cost, inventory cost, lagerkosten, lagerhaltungskosten, coût de stockage,
            coût de possession, coste de almacenamiento, costo de almacenamiento, coste de almacenaje""",
        ),
        KnownColumn(
            "opening_stock",
            Holds.QUANTITY,
            """on hand, stock on hand, stock, in stock, inventory, opening, opening inventory, initial stock,
            initial inventory, starting stock, starting inventory, beginning inventory, bestand, lagerbestand,
            anfangsbestand, stock initial, en stock, stock actuel, stock inicial, existencias, inventario,
            inventario inicial""",
        ),
        KnownColumn(
            "closing_stock",
            Holds.QUANTITY,
            """closing, closing inventory, ending stock, ending inventory, final stock, endbestand, stock final,
            inventario final""",
        ),
        KnownColumn(
            "min_stock",
            Holds.QUANTITY,
            """minimum stock, safety stock, min inventory, sicherheitsbestand, mindestbestand, stock minimum, stock min,
            stock de sécurité, stock mínimo, stock de seguridad""",
        ),
        KnownColumn(
            "max_stock",
            Holds.QUANTITY,
            """maximum stock, max inventory, storage capacity, storage limit, höchstbestand, maximalbestand,
            lagerkapazität, stock maximum, stock max, stock máximo""",
        ),
    ),
    aside=_ASIDE,
    by_period="need",
    matrices=(Matrix(side="period", top="item", value="need", any_heading=True),),
    repeats=("uom",),
)

OFFERS = Section(
    "offers",
    titles="""offers, quotes, quote, quotations, quotation, bids, bid, bid tab, prices, price list, pricelist, pricing,
    catalog, catalogue, rfq, tender, angebote, angebot, preise, preisliste, preisspiegel, katalog, offres, offre, devis,
    prix, tarifs, tarif, cotations, ofertas, oferta, cotizaciones, cotización, precios, tarifas, presupuestos""",
    identity=("vendor", "item"),
    values=("price", "tariff", "installed_size"),
    columns=with_tariff(
        KnownColumn("vendor", Holds.NAME, _VENDOR_WORDS, _VENDOR_WEAK),
        KnownColumn("item", Holds.NAME, _ITEM_WORDS, _ITEM_WEAK),
        column("name", "offer name"),
        column(
            "price",
            weak="price incl vat, price inc vat, gross price, bruttopreis, preis brutto, prix ttc, precio con iva, pvp",
            implying={
                "each": """unit price, unit cost, unit rate, piece price, each, ea, stückpreis, einzelpreis,
                einheitspreis, ep, prix unitaire, pu, coût unitaire, precio unitario, p unitario, p unit, precio unit,
                prix unit, u/price, unit prc, precio unidad, coste unitario, costo unitario""",
                "per pack": """pack price, pack cost, package price, box price, case price, case cost, carton price,
                packungspreis, gebindepreis, vpe preis, prix du lot, prix colis, precio caja, precio paquete""",
            },
        ),
        column(
            "size",
            """pack, pack size, package size, pack qty, pack quantity, package qty, package quantity, pack of,
            case size, case qty, case pack, box size, box qty, carton qty, carton size, bag size, container size,
            drum size, roll size, bottle size, reel size, reel qty, qty per pack, qty per box, qty per case,
            qty per carton, quantity per pack, quantity per box, units per pack, units per box, units per case,
            units per carton, pcs per pack, pcs per box, pieces per pack, pieces per box, items per pack, contents, vpe,
            ve, verpackungseinheit, packungsgröße, packungsinhalt, gebindegröße, gebinde, inhalt, conditionnement, cdt,
            cond, colisage, taille du lot, unités par boîte, contenu, contenance, unidades por caja, uds por caja,
            unidades por paquete, tamaño del paquete, tamaño de envase, envase, contenido""",
        ),
        KnownColumn("quantity", Holds.THRESHOLD, f"{_QUANTITY_WORDS}, order qty, order quantity, volume, bestellmenge"),
        column(
            "from_quantity",
            """from, discount from, rabatt ab, from qty, qty from, quantity from, break, breaks, break qty,
            break quantity, qty break, quantity break, price break, breakpoint, tier qty, tier quantity, tier min,
            lower, lower bound, lower limit, tier from, threshold, range, qty range, quantity range, volume range, band,
            qty band, quantity band, volume band, volume tier, quantity tier, scale qty, scale quantity, ab, ab menge,
            menge ab, ab stück, von, menge von, staffel, staffelmenge, mengenstaffel, à partir de, dès, palier, tranche,
            seuil, desde, a partir de, cantidad desde, tramo, escala, escalado, rango""",
            weak="tier, de",
        ),
        column(
            "to_quantity",
            """to, to qty, qty to, quantity to, up to, tier max, upper, upper bound, upper limit, tier to, bis,
            bis menge, menge bis, jusqu'à, hasta, cantidad hasta""",
            weak="à",
        ),
        column("min_quantity", f"{_MOQ_WORDS}, {_MIN_ORDER_WORDS}"),
        column("max_quantity", _CAPACITY_WORDS),
        column(
            "multiple",
            """multiples, mult, order multiple, order mult, multiple of, in multiples of, sold in multiples of,
            order in multiples of, increment, order increment, step, lot size, spq, standard pack, standard pack qty,
            rounding, vielfaches, bestellvielfaches, losgröße, rundungswert, schrittweite, multiple de commande,
            par multiple de, múltiplo, múltiplo de pedido, múltiplos""",
        ),
        KnownColumn(
            "stock",
            Holds.QUANTITY,
            """in stock, available, avail, availability, available stock, stock available, on hand, inventory, bestand,
            lagerbestand, lager, auf lager, verfügbar, verfügbarkeit, verfügbare menge, en stock, disponible,
            disponibilité, stock disponible, existencias, disponibilidad""",
            choices={
                "": "yes, y, true, x, in stock, available, ja, oui, sí",
                "0": "-, no, n, false, none, out of stock, nein, non",
            },
        ),
        column("setup", "tooling, nre, line charge, line fee, rüstkosten, werkzeugkosten, outillage"),
        KnownColumn(
            "lead_time",
            Holds.DURATION,
            """lead, lt, delivery time, lieferzeit, lieferfrist, wiederbeschaffungszeit, délai, délai de livraison,
            plazo, plazo de entrega, tiempo de entrega""",
            choices={"0": "stock, in stock, ex stock, immediate, sofort, ab lager, en stock, immédiat, inmediato"},
        ),
        KnownColumn("periods", Holds.PERIOD, f"period, valid in, valid periods, {_PERIOD_WORDS}"),
        KnownColumn(
            "need", Holds.QUANTITY, "needed, required, requirement, demand, bedarf, besoin, necesidad, demanda"
        ),
        _SHIPPING,
        _FREE_FROM,
        _MIN_SPEND,
    ),
    aside=f"{_ASIDE}, category, group, family, warengruppe, famille, familia",
    several=True,
    from_title="vendor",
    breaks=("from_quantity", "price", "percent"),
    break_labels=("quantity", "from_quantity", "min_quantity"),
    sizes="size",
    by_period="price",
    matrices=(
        Matrix(side="vendor", top="item", value="price"),
        Matrix(side="item", top="vendor", value="price", any_heading=True),
    ),
    repeats=("name", "currency", "per", "uom", "periods"),
    row_terms=("shipping", "free_from", "min_spend", "max_spend", "setup"),
)

VENDORS = Section(
    "vendors",
    titles="""vendors, suppliers, terms, conditions, shipping, freight, discounts, rebates, charges, lieferanten,
    konditionen, versand, rabatte, fournisseurs, remises, proveedores, condiciones, descuentos""",
    identity=("vendor",),
    values=(
        *("setup", "shipping", "min_spend", "max_spend", "min_quantity", "max_quantity", "min_share", "max_share"),
        *("min_order", "percent", "discount", "price", "tariff", "currency", "lead_time"),
    ),
    columns=(
        KnownColumn("vendor", Holds.NAME, f"name, nom, nombre, {_VENDOR_WORDS}", _VENDOR_WEAK, alias="name"),
        column(
            "setup",
            """order cost, ordering cost, order fee, order charge, handling, handling fee, admin fee, onboarding,
            bestellkosten, bearbeitungsgebühr, frais de commande, frais de dossier, coste de pedido,
            gastos de gestión""",
        ),
        _SHIPPING,
        _FREE_FROM,
        _MIN_SPEND,
        KnownColumn(
            "max_spend",
            Holds.MONEY,
            """maximum spend, max order value, maximum order value, spend limit, spend cap, credit limit,
            höchstbestellwert, montant maximum, importe máximo""",
        ),
        KnownColumn("min_order", Holds.THRESHOLD, _MIN_ORDER_WORDS),
        column("min_quantity", _MOQ_WORDS),
        column("max_quantity", _CAPACITY_WORDS),
        KnownColumn(
            "min_share", Holds.SHARE, "minimum share, mindestanteil, min anteil, part minimum, part min, cuota mínima"
        ),
        KnownColumn(
            "max_share",
            Holds.SHARE,
            "maximum share, share cap, höchstanteil, max anteil, part maximum, part max, cuota máxima",
        ),
        OFFERS.by_key["lead_time"],
        column("currency"),
        # One row for each tier of a discount.
        column("discount", "mode"),
        column("percent", "volume discount, volume rebate, bonus, ristourne, rappel, bonificación"),
        KnownColumn(
            "threshold",
            Holds.THRESHOLD,
            """from, above, volume, tier from, band, discount from, discount threshold, discount above, discount over,
            rebate from, rebate threshold, rebate above, rebate over, ab, schwelle, rabatt ab, bonus ab, seuil,
            à partir de, remise à partir de, palier, desde, umbral, descuento desde, descuento a partir de""",
            weak="min, minimum",
        ),
        KnownColumn(
            "from_spend",
            Holds.THRESHOLD,
            """spend, spend from, spend over, spend above, spend threshold, order value, order value from,
            from order value, turnover, umsatz, ab umsatz, umsatz ab, bestellwert, ab bestellwert, chiffre d'affaires,
            montant de commande, importe desde, volumen de compra""",
        ),
        KnownColumn(
            "from_quantity",
            Holds.THRESHOLD,
            "quantity, qty, from qty, quantity from, qty from, quantity threshold, ab menge",
        ),
        KnownColumn(
            "from_weight", Holds.THRESHOLD, "weight, weight from, weight band, gewicht, ab gewicht, poids, peso"
        ),
        KnownColumn(
            "by",
            Holds.WORD,
            "basis, based on, measure, discount by, discount basis, charge by, nach, base, selon, según",
            choices={
                "spend": "value, order value, amount, umsatz, wert, montant, importe",
                "quantity": "qty, units, volume, menge, quantité, cantidad",
                "weight": "kg, gewicht, poids, peso",
            },
        ),
        KnownColumn("counts", Holds.NAMES, "counts towards, counted items"),
        KnownColumn("applies_to", Holds.NAMES, "scope, gilt für, s'applique à, se aplica a", "group, category"),
        KnownColumn("over", Holds.WORD, choices={"order": "each order, per order", "horizon": "total, all periods"}),
        KnownColumn("term", Holds.NAME, "discount name, rebate name, charge name"),
        # One row for each pack, band or tier of a charge.
        KnownColumn("price", Holds.PRICE, "charge, cost, rate, truck price, truck cost, preis, prix, precio"),
        column("size", "truck size, truck capacity, load size"),
        KnownColumn("up_to", Holds.QUANTITY, "up to weight, weight up to, max weight, bis, jusqu'à, hasta"),
        *(column(key) for key in ("tariff", "divisible", "max", "choose_one")),
    ),
    aside=_ASIDE,
    required=False,
    several=True,
    breaks=("threshold", "percent"),
    repeats=("currency", "by", "counts", "applies_to", "over", "term", "discount"),
)

# A priced list has the columns of offers, and those of items that no offer has.
_OF_A_NEED = ("period", "whole", "group", "weight", "max_vendors", "unmet_price", "holding", "min_stock", "max_stock")


_NOT_OF_A_LINE = ("item", "quantity", "need", "periods")
PRICED_LIST = replace(
    OFFERS,
    key="priced_list",
    titles=f"{OFFERS.titles}, {ITEMS.titles}",
    values=("price", "line_total", "tariff"),
    columns=(
        *(ITEMS.by_key[key] for key in (*_OF_A_NEED, "closing_stock")),
        replace(ITEMS.by_key["opening_stock"], words="opening, opening inventory, initial stock, anfangsbestand"),
        KnownColumn("description", Holds.NAME),
        KnownColumn("variant", Holds.NAME),
        KnownColumn("line_total", Holds.MONEY, is_bid=True),
        *(each for each in OFFERS.columns if each.key not in _NOT_OF_A_LINE),
        replace(OFFERS.by_key["item"], weak=f"{_ITEM_WEAK}, desc, nom, nombre"),
        ITEMS.by_key["need"],
    ),
    break_labels=("need", "from_quantity", "min_quantity"),
    by_period=None,
    has_needs_and_offers=True,
)
COMPARISON = replace(PRICED_LIST, key="comparison")
SECTIONS = (OFFERS, ITEMS, VENDORS, PRICED_LIST, COMPARISON)
