import { invalidArgument, oneOf } from "../errors.js";
import { checkColor, checkWritable } from "./checks.js";

class Formatting {
  constructor(range) {
    this.range = range;
  }

  apply(style) {
    checkWritable(this.range.sheet);
    this.range.sheet.setStyle(this.range.area, style);
  }
}

export class RangeFormat extends Formatting {
  get Font() {
    return new RangeFont(this.range);
  }

  get Fill() {
    return new RangeFill(this.range);
  }

  set HorizontalAlignment(align) {
    this.apply({ align: oneOf(align, ["General", "Left", "Center", "Right"], "the alignment") });
  }

  get ColumnWidth() {
    return this.range.sheet.columnWidth(this.range.area);
  }

  set ColumnWidth(points) {
    checkWritable(this.range.sheet);
    if (!(points >= 0)) throw invalidArgument("A column's width is a number of points.");
    this.range.sheet.setColumnWidth(this.range.area, points);
  }
}

class RangeFont extends Formatting {
  set Bold(bold) {
    this.apply({ bold });
  }

  set Italic(italic) {
    this.apply({ italic });
  }

  set Size(size) {
    if (!(size >= 1 && size <= 409)) throw invalidArgument("A font's size is from 1 to 409 points.");
    this.apply({ size });
  }

  set Color(color) {
    this.apply({ color: checkColor(color) });
  }
}

class RangeFill extends Formatting {
  set Color(color) {
    this.apply({ fill: checkColor(color) });
  }
}
