// Makes polar diagrams live. Every value that it shows was computed with the sheet.
"use strict";
const page = document.body.dataset;
const written = (value, decimals) =>
  value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "").replace("-", "−").replace(".", page.point);

function directionText(plane, angle, decimals) {
  if (plane === "horizontal") {
    return page.bearing ? `${page.bearing}${written((450 - angle) % 360, decimals)}°`
                        : `ψ = ${written(angle, decimals)}°`;
  }
  const turn = (angle + 90) % 360;
  return turn <= 180 ? `φ = ${written(turn - 90, decimals)}°`
                     : `φ = ${written(270 - turn, decimals)}°${page.behind}`;
}

function reading(curve, angle) {
  const count = curve.field.length;
  const index = Math.round(angle / 360 * count) % count;
  const level = curve.level[index] <= -1200 ? "−∞" : written(curve.level[index] / 10, 1);
  const where = directionText(curve.plane, index * 360 / count, count > 360 ? 1 : 0);
  const name = curve.name ? `${curve.name}, ` : "";
  return `${name}${where}: ${written(curve.field[index] / 1000, 3)} (${level} dB)`;
}

class LiveDrawing {
  constructor(element, frames, output) {
    Object.assign(this, { element, frames, output, frame: 0, angle: null });
    this.dials = JSON.parse(element.dataset.readings);
    this.dial = this.dials.at(-1);
    this.scales = [element.querySelector("svg"), element.querySelector("template").content.firstChild];
    this.svg = this.scales[0];
    this.cursor = document.createElementNS(this.svg.namespaceURI, "line");
    this.cursor.setAttribute("class", "cursor");
    element.tabIndex = 0;
    element.addEventListener("pointermove", (event) => this.point(event));
    element.addEventListener("pointerdown", (event) => this.point(event));
    element.addEventListener("keydown", (event) => this.press(event));
  }

  point(event) {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    const distance = (dial) => Math.hypot(at.x - dial.x, at.y - dial.y);
    this.dial = this.dials.reduce((a, b) => (distance(a) <= distance(b) ? a : b));
    this.angle = (Math.atan2(this.dial.y - at.y, at.x - this.dial.x) * 180 / Math.PI + 360) % 360;
    this.show();
  }

  press(event) {
    const step = { ArrowLeft: 1, ArrowUp: 1, ArrowRight: -1, ArrowDown: -1, PageUp: 15, PageDown: -15 }[event.key];
    if (step) {
      this.angle = (Math.round(this.angle ?? 0) + step * (event.shiftKey ? 10 : 1) + 360) % 360;
    } else if (event.key === "Enter") {
      this.dial = this.dials[(this.dials.indexOf(this.dial) + 1) % this.dials.length];
      this.angle ??= 0;
    } else {
      return;
    }
    event.preventDefault();
    this.show();
  }

  setScale(index) {
    this.svg.replaceWith(this.scales[index]);
    this.svg = this.scales[index];
    this.show();
  }

  show() {
    let curves = this.dial.curves;
    if (this.frames) {
      const each = curves.length / this.frames.length;
      curves = curves.slice(this.frame * each, (this.frame + 1) * each);
      for (const group of this.svg.querySelectorAll("[class^=frame-]")) {
        group.style.display = group.classList.contains(`frame-${this.frame}`) ? "" : "none";
      }
    }
    if (this.angle === null) return;
    const { x, y, r } = this.dial;
    const turn = this.angle * Math.PI / 180;
    const ends = { x1: x, y1: y, x2: x + r * Math.cos(turn), y2: y - r * Math.sin(turn) };
    for (const name in ends) this.cursor.setAttribute(name, ends[name]);
    this.element.closest("figure").querySelector(".cursor")?.remove();
    this.svg.append(this.cursor);
    this.output.textContent = curves.map((curve) => reading(curve, this.angle)).join("\n");
  }
}

for (const controls of document.querySelectorAll(".controls")) {
  const figure = controls.closest("figure");
  const frames = JSON.parse(figure.dataset.frames ?? "null");
  const drawings = [...figure.querySelectorAll(".live")].map(
    (element) => new LiveDrawing(element, frames, controls.querySelector("output")));
  const buttons = controls.querySelectorAll("button");
  buttons.forEach((button, index) => button.addEventListener("click", () => {
    buttons.forEach((each) => each.setAttribute("aria-pressed", each === button));
    drawings.forEach((drawing) => drawing.setScale(index));
    figure.querySelectorAll(".scale").forEach((note, number) => { note.hidden = number !== index; });
  }));
  const slider = controls.querySelector("input");
  const slide = () => {
    drawings[0].frame = slider.value - 1;
    controls.querySelector("b").textContent = frames[slider.value - 1];
    slider.setAttribute("aria-valuetext", frames[slider.value - 1]);
    drawings[0].show();
  };
  if (slider) {
    slider.addEventListener("input", slide);
    slide();
  }
  figure.hidden = controls.hidden = false;
}
