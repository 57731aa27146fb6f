// Nothing here states a row type or an error type: `npx oql-check -p examples/typescript` infers them from ledger.ts.
import { readAmount, refundsIn } from './ledger';

const refunds = refundsIn(
  [
    { kind: 'sale', sku: 'K1', amount: 40 },
    { kind: 'refund', sku: 'K1', amount: 40, reason: 'leaks' },
    { kind: 'refund', sku: 'K1', amount: 15, reason: 'late' },
    { kind: 'refund', sku: 'Z9', amount: 5, reason: 'late' },
  ],
  [{ sku: 'K1', name: 'Kettle' }],
);
for (const { product, total, reasons } of refunds)
  console.log(`${product}: ${total.toFixed(2)} (${reasons.join(', ')})`);

for (const text of [' 12.5 ', 'twelve', '1200']) {
  const amount = readAmount(text);
  if (amount.ok) console.log(`read ${amount.value.toFixed(2)}`);
  else if ('notANumber' in amount.error) console.log(`not a number: ${amount.error.notANumber}`);
  else console.log(`over the limit of ${amount.error.overLimit}`);
}
