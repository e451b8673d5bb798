// Draws each <figure data-plot> with uPlot. Names reach the page through textContent only.
for (const figure of document.querySelectorAll("figure[data-plot]")) {
  const plot = JSON.parse(figure.dataset.plot);
  const colours = ["#2166c0", "#e07b00", "#1a7f4b", "#8e44ad", "#5b6677", "#0097a7", "#8d6e3f", "#d14d9b"];
  const number = (value) => {
    if (value == null) return "";
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(5));
    return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  };
  const series = plot.series.map(({ name, style, colour }) => {
    const stroke = style === "alarm" ? "#c0352b" : colours[colour % colours.length];
    const dots = style === "points" || style === "rings" || style === "alarm";
    return {
      label: name,
      stroke,
      spanGaps: true,
      width: dots ? 0 : 1.6,
      dash: style === "dashed" ? [6, 4] : [],
      ...(dots ? { paths: () => null } : {}),
      points: { show: dots, size: { alarm: 10, rings: 8 }[style] ?? 4, width: 1.2,
        fill: style === "rings" ? "#0000" : stroke },
      value: (chart, value) => number(value),
    };
  });
  const axis = (label) => ({ label, labelSize: 18, size: 32, values: (chart, ticks) => ticks.map(number),
    filter: (chart, ticks) => ticks, grid: { stroke: "#00000010", width: 1 } });
  // A logarithmic x axis holds a few sizes, and has its ticks at those.
  const sizes = { splits: (chart) => chart.data[0] };
  // A logarithmic y axis has its ticks at powers of ten; uPlot's own do not end below 1e-16.
  const powers = { splits: (chart, index, low, high) => {
    const first = Math.round(Math.log10(low));
    const decades = Math.round(Math.log10(high)) - first;
    const every = Math.max(1, Math.ceil(decades / 7));
    return Array.from({ length: Math.floor(decades / every) + 1 }, (unused, k) => 10 ** (first + k * every));
  } };
  const decades = (chart, low, high) => [10 ** Math.floor(Math.log10(low / 1.1)), 10 ** Math.ceil(Math.log10(high * 1.1))];
  const size = () => ({ width: figure.clientWidth, height: 300 });
  const padded = (chart, low, high) => [low / 1.15, high * 1.15];
  const chart = new uPlot({
    ...size(),
    scales: { x: { time: false, distr: plot.logX ? 3 : 1, ...(plot.logX ? { range: padded } : {}) },
      y: plot.logY ? { distr: 3, range: decades } : {} },
    axes: [{ ...axis(plot.xLabel), ...(plot.logX ? sizes : {}) },
      { ...axis(plot.yLabel), ...(plot.logY ? powers : {}), size: 62 }],
    series: [{ label: plot.xLabel, value: (chart, value) => number(value) }, ...series],
  }, uPlot.join(plot.series.map(({ x, y }) => [x, y])), figure);
  addEventListener("resize", () => chart.setSize(size()));
}
