// Draws every moment of some runs with no browser, and reports what each picture says in writing.
// Each line of input is {data, screen, moves}, and each line of output is a list of pictures.
import { createInterface } from "node:readline";
import { framePicture } from "../../static/js/features/share/picture.js";
import { unrolledPicture } from "../../static/js/features/unrolled/picture.js";
import { Frames } from "../../static/js/player/frames.js";
import { frameShapes } from "../../static/js/stage/draw.js";
import { View } from "../../static/js/stage/view.js";

const textsOf = (shapes) => shapes.filter((shape) => "text" in shape).map(({ classes, text, size, at }) => ({ classes, text, size, at }));
const vertexCount = (shapes) => shapes.filter(({ classes }) => /^(dot|disc|terminal)/.test(classes)).reduce((sum, { d }) => sum + d.split("M").length - 1, 0);

for await (const line of createInterface({ input: process.stdin })) {
  const { data, screen, moves } = JSON.parse(line);
  const { width, height, weight } = screen;
  const frames = new Frames(data);
  const moments = data.scene.shots.flatMap((shot, step) => [...Array(moves ? shot.moves : 0).keys(), null].map((move) => ({ step, move })));
  const pictures = moments.map((moment) => {
    const frame = frames.at(moment.step, moment.move);
    const { panels: [{ shapes }], legend } = framePicture(frame, width, height, { title: "", weight });
    const flat = moves ? null : unrolledPicture(data, moment, screen);
    const marks = flat && [...flat.marks, ...flat.route, ...flat.rulers];
    return {
      ...moment,
      texts: textsOf(shapes),
      vertices: vertexCount(shapes),
      legend: legend.slice(1).map((entry) => entry.shapes.at(-1).text),
      unrolled: flat && textsOf(frameShapes(flat.figure, marks, View.fitting(flat.box, width, height), weight)),
    };
  });
  console.log(JSON.stringify(pictures));
}
