/**
 * The fewest rows whose moving explains a new order. Each is given with the index that it had. The
 * rest are a longest increasing subsequence: https://en.wikipedia.org/wiki/Patience_sorting
 */
export function fewestMovers<Row>(rows: Row[], indexBefore: (row: Row) => number): Row[] {
  interface Link {
    row: Row;
    previous: Link | undefined;
  }
  const tops: Link[] = [];
  for (const row of rows) {
    const pile = tops.findLastIndex((top) => indexBefore(top.row) < indexBefore(row)) + 1;
    tops[pile] = { row, previous: tops[pile - 1] };
  }
  const stayed = new Set<Row>();
  for (let link = tops.at(-1); link; link = link.previous) stayed.add(link.row);
  return rows.filter((row) => !stayed.has(row));
}
