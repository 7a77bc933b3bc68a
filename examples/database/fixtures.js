export const BAKERY = {
  customer: 'bakery',
  shipTo: { city: 'Lyon', country: 'FR' },
  lines: [
    { sku: 'flour', quantity: 3, price: 1.1 },
    { sku: 'yeast', quantity: 1, price: 0.2 },
  ],
};

export const CAFE = {
  customer: 'cafe',
  shipTo: { city: 'Bergen', country: 'NO' },
  lines: [{ sku: 'beans', quantity: 2, price: 14 }],
};

export const DINER = {
  customer: 'diner',
  shipTo: { city: 'Leeds', country: 'GB' },
  lines: [{ sku: 'eggs', quantity: 30, price: 0.25 }],
};
