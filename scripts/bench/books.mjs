export const book = (index) => ({
  isbn: `978${1_000_000_000 + index}`,
  title: `A short history of smithing, volume ${index}`,
  format: ["PAPER", "CLOTH", "AUDIO"][index % 3],
  price: 9.99 + index,
  printedAt: new Date(1_700_000_000_500 + index * 86_400_000),
});
