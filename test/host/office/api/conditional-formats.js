import { invalidArgument, oneOf } from "../errors.js";
import { checkColor, checkWritable } from "./checks.js";

const END_TYPES = ["LowestValue", "HighestValue"];
const NUMBERED_TYPES = ["Number", "Percentile"];

export class ConditionalFormatCollection {
  constructor(range) {
    this.range = range;
  }

  Add(type) {
    oneOf(type, ["ColorScale"], "the conditional format");
    checkWritable(this.range.sheet);
    const scale = { area: this.range.area, criteria: undefined };
    this.range.sheet.colorScales.push(scale);
    return new ConditionalFormat(scale);
  }
}

class ConditionalFormat {
  isTracked = true;

  constructor(scale) {
    this.scale = scale;
  }

  get ColorScale() {
    return new ColorScaleConditionalFormat(this.scale);
  }
}

class ColorScaleConditionalFormat {
  constructor(scale) {
    this.scale = scale;
  }

  set Criteria(criteria) {
    if (!criteria.minimum || !criteria.maximum) throw invalidArgument("A colour scale needs a minimum and a maximum.");
    for (const { type, formula, color } of Object.values(criteria)) {
      oneOf(type, [...END_TYPES, ...NUMBERED_TYPES], "the colour criterion");
      if (NUMBERED_TYPES.includes(type) && typeof formula !== "string")
        throw invalidArgument(`${type} needs a formula.`);
      checkColor(color);
    }
    this.scale.criteria = criteria;
  }
}
