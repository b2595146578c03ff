// A row is one number, fights × ROW + careers, so that sorting the numbers sorts the rows.
const ROW = 2 ** 32;

/** How many careers took each number of fights. Packed, since 10,000 levels have one each. */
export class Histogram {
  careers = 0;
  #sum = 0;
  #squares = 0;
  #rows = new Float64Array(8);
  #length = 0;
  #inOrder = true;

  add(fights: number): void {
    this.careers += 1;
    this.#sum += fights;
    this.#squares += fights * fights;
    if (this.#length === this.#rows.length) this.#grow();
    this.#rows[this.#length++] = fights * ROW + 1;
    this.#inOrder = false;
  }

  get mean(): number {
    return this.#sum / this.careers;
  }

  get variance(): number {
    return Math.max(0, this.#squares - this.#sum * this.mean) / Math.max(1, this.careers - 1);
  }

  /** The fewest fights within which `percent` of the careers were done. */
  percentile(percent: number): number {
    if (!this.#inOrder) this.#merge();
    let [index, within] = [-1, 0];
    while (within * 100 < this.careers * percent) within += careersOf(this.#row(++index));
    return fightsOf(this.#row(index));
  }

  #merge(): void {
    const rows = this.#rows.subarray(0, this.#length).sort();
    let last = 0;
    for (let index = 1; index < rows.length; index++) {
      const [kept, row] = [this.#row(last), this.#row(index)];
      if (fightsOf(row) === fightsOf(kept)) rows[last] = kept + careersOf(row);
      else rows[++last] = row;
    }
    this.#length = last + 1;
    this.#inOrder = true;
  }

  #grow(): void {
    this.#merge();
    if (this.#length * 2 <= this.#rows.length) return;
    const rows = new Float64Array(2 * this.#rows.length);
    rows.set(this.#rows);
    this.#rows = rows;
  }

  #row(index: number): number {
    return this.#rows[index] as number;
  }
}

function fightsOf(row: number): number {
  return Math.floor(row / ROW);
}

function careersOf(row: number): number {
  return row >>> 0;
}
