// Which steps a view of the graph holds, and the column and row of each.

/** The steps within `depth` links of `starts`, along `uses` or `users`. */
export function reach(starts, side, depth) {
  const found = new Set(starts);
  for (let level = starts; level.length && depth-- > 0; ) {
    level = level.flatMap((step) => step[side]).filter((step) => !found.has(step) && found.add(step));
  }
  return found;
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** `steps` come each after those that it uses, so every edge runs to the right. Rows may be fractions. */
export function arrange(steps) {
  const places = new Map(steps.map((step) => [step, { column: 0, row: 0 }]));
  const around = (step, ...sides) => sides.flatMap((side) => step[side]).flatMap((other) => places.get(other) ?? []);
  for (const step of steps) {
    places.get(step).column = Math.max(-1, ...around(step, "uses").map((place) => place.column)) + 1;
  }
  for (const step of [...steps].reverse()) { // then each moves up to its nearest user, which shortens the edges
    const users = around(step, "users");
    if (users.length) places.get(step).column = Math.min(...users.map((place) => place.column)) - 1;
  }
  const columns = [];
  for (const step of steps) (columns[places.get(step).column] ??= []).push(step);
  const filled = columns.filter(Boolean);
  filled.forEach((column, number) => column.forEach((step, row) => Object.assign(places.get(step), { column: number, row })));

  for (const sides of [["users"], ["uses"], ["users"], ["uses", "users"], ["users"], ["uses", "users"]]) {
    for (const column of sides[0] === "users" ? [...filled].reverse() : filled) {
      const wishes = column.map((step) => {
        const rows = around(step, ...sides).map((place) => place.row);
        return { place: places.get(step), row: rows.length ? mean(rows) : places.get(step).row };
      });
      spread(wishes.sort((a, b) => a.row - b.row));
    }
  }
  const top = Math.min(...[...places.values()].map((place) => place.row));
  for (const place of places.values()) place.row -= top;
  return places;
}

/** As near to the wished rows as whole gaps allow: neighbours that would overlap move as one block. */
function spread(wishes) {
  const blocks = [];
  wishes.forEach(({ row }, number) => {
    let block = [row - number];
    while (blocks.length && mean(blocks.at(-1)) > mean(block)) block = [...blocks.pop(), ...block];
    blocks.push(block);
  });
  blocks.flatMap((block) => block.map(() => mean(block))).forEach((start, number) => (wishes[number].place.row = start + number));
}
