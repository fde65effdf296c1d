kind: purchase
items: [{name: bin, need: 8, whole: true}]
offers: [{vendor: A, item: bin, tariff: {price: 5, min_quantity: 8, usage_price: 0.8, installed: {size: 7, price: 0}}}]
vendors: [{name: A, shipping: {price: 10, free_from: 49}}]
