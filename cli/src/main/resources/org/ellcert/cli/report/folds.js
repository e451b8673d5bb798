// Search, sorting and paging for the tables that fold. Only a page of rows is in the document at a time, which keeps
// tables of many thousands quick. Without this script, every row is simply shown.
const PAGE = 200;
const natural = new Intl.Collator("en", { numeric: true }).compare;

// Returns the number that a cell shows, or NaN.
const numberIn = (text) => {
  const [numerator, denominator = 1] = text.replace(/^~|^line /, "").split("/");
  return text === "" ? 0 : Number(numerator) / Number(denominator);
};

class Fold {
  constructor(details) {
    this.details = details;
    this.startsOpen = details.open;
    const table = details.querySelector("table");
    const [header, ...rows] = table.rows;
    this.body = table.tBodies[0];
    this.rows = rows.map((element) => ({ element, text: element.cells[0].textContent.toLowerCase() }));
    this.query = "";
    this.limit = PAGE;
    table.createTHead().append(header);
    for (const cell of header.cells) {
      const button = document.createElement("button");
      button.append(...cell.childNodes);
      button.onclick = () => this.sort(cell);
      cell.append(button);
    }
    this.more = details.appendChild(document.createElement("button"));
    this.more.className = "more";
    this.more.onclick = () => {
      this.limit *= 5;
      this.show();
    };
    this.show();
  }

  sort(heading) {
    const descending = heading.ariaSort === "ascending";
    for (const cell of heading.parentElement.cells) cell.removeAttribute("aria-sort");
    heading.ariaSort = descending ? "descending" : "ascending";
    for (const row of this.rows) {
      row.key = row.element.cells[heading.cellIndex].textContent;
      row.number = numberIn(row.key);
    }
    const numeric = this.rows.every((row) => !Number.isNaN(row.number));
    const order = numeric ? (a, b) => a.number - b.number : (a, b) => natural(a.key, b.key);
    this.rows.sort(descending ? (a, b) => order(b, a) : order);
    this.show();
  }

  // Returns how many rows match.
  filter(query) {
    this.query = query;
    this.limit = PAGE;
    const count = this.show();
    this.details.hidden = count === 0;
    this.details.open = query === "" ? this.startsOpen : count > 0;
    return count;
  }

  show() {
    const matches = this.rows.filter((row) => row.text.includes(this.query));
    const shown = document.createDocumentFragment();
    this.body.replaceChildren();
    for (const row of matches.slice(0, this.limit)) shown.append(row.element);
    this.body.append(shown);
    this.more.hidden = matches.length <= this.limit;
    this.more.textContent = `Show more (${this.limit} of ${matches.length} are shown)`;
    return matches.length;
  }
}

const folds = [...document.querySelectorAll("details.fold")].map((details) => new Fold(details));
const search = document.querySelector(".search");
search.hidden = false;
search.querySelector("input").oninput = (event) => {
  const query = event.target.value.trim().toLowerCase();
  const count = folds.reduce((sum, fold) => sum + fold.filter(query), 0);
  search.querySelector("output").textContent = query === "" ? "" : `${count} ${count === 1 ? "match" : "matches"}`;
};
