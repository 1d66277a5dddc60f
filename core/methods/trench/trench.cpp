#include "methods/trench/trench.hpp"

#include "base/constants.hpp"
#include "base/table.hpp"
#include "methods/section/section.hpp"

namespace napor::trench {
namespace {

/// The narrowest steel pipe of the catalogue that leaves the gap round the pipe, if there is one.
void sizeCasing(double outerDiameter, Report& report) {
  const double bore = report.step(casingBore, "D+0.2", outerDiameter + 0.2, "ProKan appendix Г");
  const std::span<const PipeRange> ranges = pipeRanges();
  for (const Pipe& casing : findById(ranges, "steel")->pipes) {
    if (!withinLimit(bore, casing.bore)) continue;
    report.set(casingPipe, section::nameOf(casing));
    report.lookup(Term{"casingDiameter", Quantity::Size, "D_casing"}, {casing.outerDiameter, casing.sizeSource});
    report.step(casingTrenchWidth, "1.5*D_casing", 1.5 * casing.outerDiameter, "ProKan appendix Г");
    return;
  }
}

/// A narrower trench has no room to make a joint, or to compact the fill on which the pipe's strength rests.
void checkBottom(const Pipe& pipe, const Shape& shape, Report& report) {
  const Datum width = usualWidth(pipe, shape.sideSlope);
  report.atLeast(widthCheck.by(width.source), shape.bottomWidth, width.value);
  report.remedy("wider-trench", {{"width", width.value}});
  const double bed = usualBedding(pipe).value;
  if (!withinLimit(bed, shape.bedding)) report.condition("bottom-serves-as-bed", {{"depth", bed}});
}

}  // namespace

void check(const Input& in, Report& report) {
  checkCover(*in.pipe, in.cover, report, in.leastCover);
  checkFrost(*in.pipe, in.carries, in.cover, in.frostDepth, report);
  checkBottom(*in.pipe, in.shape, report);
  checkWall(*in.walls, in.shape.sideSlope, in.shape.depthUnder(in.cover), report);
}

void design(const Input& in, Report& report) {
  dig(in.shape, in.length, in.cover, in.cover, report);
  report.advise("volumes-in-place");
  sizeCasing(in.shape.outerDiameter, report);
  check(in, report);
}

}  // namespace napor::trench
